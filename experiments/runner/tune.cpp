#include "runner/tune.hpp"

#include <fmt/ranges.h>

#include <cmath>
#include <cstddef>
#include <cstdio>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include "catalogue/catalogue.hpp"
#include "catalogue/method.hpp"
#include "catalogue/parameters.hpp"
#include "catalogue/text/yaml.hpp"
#include "catalogue/tuned.hpp"
#include "catalogue/tuned_for.hpp"
#include "config/job_fields.hpp"
#include "config/located.hpp"
#include "config/method_spec.hpp"
#include "config/tune_spec.hpp"
#include "datasets/cases.hpp"
#include "io/folder_lock.hpp"
#include "metrics/quantities.hpp"
#include "rgif/error.hpp"
#include "runner/inputs.hpp"
#include "runner/optimiser.hpp"
#include "runner/plan.hpp"
#include "runner/tuned_files.hpp"
#include "runner/tuning_cost.hpp"
#include "runner/tuning_trial.hpp"

namespace rgif::experiments {
namespace {

/// Names the parameters whose best value lies at or beyond an end of what the config gave.
std::string remarks_on(const Search& search, const Position& best) {
  std::map<std::string, Names> remarks;
  for (std::size_t i = 0; i < best.size(); ++i) {
    const SearchAxis& axis = search[i];
    if (!axis.values.empty()) {
      const auto last = static_cast<double>(axis.values.size()) - 1;
      if (last > 1 && (best[i] == 0 || best[i] == last))
        remarks["at the end of its list"].push_back(axis.name);
    } else if (best[i] == axis.lowest || best[i] == axis.highest) {
      remarks["at its limit"].push_back(axis.name);
    } else if (axis.range && (best[i] < axis.range->first || best[i] > axis.range->second)) {
      remarks["range widened"].push_back(axis.name);
    }
  }
  std::string text;
  for (const auto& [remark, names] : remarks)
    text += fmt::format(" ({}: {})", remark, fmt::join(names, " "));
  return text;
}

/// Searches one group from `start`, saves and prints the result, and returns its position.
Position tune_group(const Experiment& experiment, const MethodSpec& spec, const TuningGroup& group,
                    const Position& start, const TunedFiles& files, TuningTrial& trial) {
  const TuneSpec& tune = experiment.tune;
  const Quantity& metric = quantity(tune.datasets.begin()->second.metrics.front());
  const std::string aim = tune.geometric ? "geometric mean" : metric.name;
  const std::string title =
      spec.label +
      (group.entry.is_for_one_class() ? " " + group.entry.settings.at(kTunedFor) : "") +
      (group.entry.factor ? fmt::format(" {}x", *group.entry.factor) : "") +
      (group.entry.noise ? fmt::format(" noise {}", *group.entry.noise) : "");
  const auto entry_at = [&](const Position& position) {
    TunedEntry entry = group.entry;
    entry.settings =
        overlay(overlay(spec.settings, entry.settings), settings_at(spec.search, position));
    entry.origin = fmt::format("tuned for {} by {}", aim, experiment.file.filename().string());
    return entry;
  };
  std::map<Position, TuningCost> costs;
  const auto cost = [&](const Position& position) {
    const auto scored = trial.score_group(spec, group, entry_at(position).settings);
    return scored.empty() ? HUGE_VAL : (costs[position] = tuning_cost(tune, scored)).cost;
  };
  const auto improved = [&](const Optimum& best) {
    files.save_unfinished(spec.tuning_name, entry_at(best.position));
    fmt::print(stderr, "{}: {} {:.6g} at evaluation {} of {}\n", title, aim,
               costs[best.position].mean, best.evaluations, tune.evaluations);
  };

  Optimum best = optimise(spec.search, start, tune.evaluations, cost, improved);
  if (std::isinf(best.cost))
    throw Error(fmt::format("{} failed with every value tried; change its 'search'", spec.label));
  // A small gain on a few scenes is as likely to be a loss on others.
  const bool stays =
      costs.contains(start) &&
      costs[start].cost - best.cost < tune.by + tune.by_percent / 100 * std::abs(costs[start].mean);
  if (stays) best.position = start;
  TunedEntry entry = entry_at(best.position);
  if (stays) entry.origin += ", which kept its start";
  files.save(spec.tuning_name, entry);
  fmt::print("{}: {} {} with {}{}{}\n", title, aim, metric.text(costs[best.position].mean),
             settings_text(entry.settings),
             stays ? " (the start)" : remarks_on(spec.search, best.position),
             costs[best.position].outside > 0 ? " (outside the bounds of 'keep')" : "");
  std::fflush(stdout);
  return best.position;
}

/// Also checks the search, so that a slip in the last method does not show hours later.
Position first_position(const Experiment& experiment, const MethodSpec& spec,
                        const TuningGroup& group) {
  const Yaml root = experiment.yaml();
  if (!spec.grid.empty())
    root["methods"].fail(fmt::format(
        "{} has a 'grid', which tune does not use; move it into 'set' or 'search'", spec.label));
  for (const auto& dataset : experiment.tune.datasets) {
    if (spec.method != nullptr)
      located(root["tune"]["datasets"],
              [&] { checked_settings(*spec.method, dataset.second.settings); });
  }
  const double factor = std::get<1>(group.parts.begin()->first);
  const double noise = std::get<2>(group.parts.begin()->first);
  const Settings settings = overlay(spec.settings, group.entry.settings);
  return located(root["methods"], [&] {
    return start_of(spec.search,
                    nearest_tuned(entries_for(class_in(settings), spec.search_start),
                                  experiment.task, factor, noise),
                    spec.method != nullptr
                        ? complete_settings(*spec.method, experiment.task, factor, settings)
                        : settings);
  });
}

/// The labels to search for.
Names chosen_searches(const Experiment& experiment, const Names& only) {
  Names labels;
  for (const MethodSpec& spec : experiment.methods) {
    if (!spec.search.empty()) labels.push_back(spec.label);
  }
  if (labels.empty())
    experiment.yaml()["methods"].fail(
        "no method has a 'search'; add one, as in search: {radius: {from: 2, to: 16}}");
  Names chosen;
  for (const std::string& label : only.empty() ? labels : only) {
    // A label may be given as tables print it.
    chosen.push_back(contains(labels, label) ? label : replace_all(label, kApproximationMark, ""));
    if (!contains(labels, chosen.back()))
      reject("there is no search labelled '{}'; {}", label, suggestion(label, labels));
  }
  return chosen;
}

}  // namespace

void tune(const Experiment& experiment, const TuneOptions& options) {
  const Names chosen = chosen_searches(experiment, options.only);
  const bool own =
      options.out.empty() && fs::absolute(experiment.file).parent_path().filename() == "tuning";
  const fs::path folder = options.out.empty() ? "configs/methods" : options.out;
  const TunedFiles files(folder, own ? experiment.name : "");
  std::set<std::string> names;
  for (const MethodSpec& spec : experiment.methods) {
    if (contains(chosen, spec.label)) names.insert(spec.tuning_name);
  }
  const Plan plan = plan_jobs(experiment, options.tiny);
  require_room_for_cases(plan, 0);
  OutputGuard guard(options.overwrite);
  guard_inputs(guard, plan, experiment);
  files.guard(guard, names, options.tiny);
  const FolderLock lock(folder);

  const std::vector<TuningGroup> groups = tuning_groups(experiment, plan.cases);
  std::vector<std::pair<const MethodSpec*, std::vector<Position>>> searches;
  for (const MethodSpec& spec : experiment.methods) {
    if (!contains(chosen, spec.label)) continue;
    std::vector<Position>& starts = searches.emplace_back(&spec, std::vector<Position>()).second;
    for (const TuningGroup& group : groups)
      starts.push_back(first_position(experiment, spec, group));
  }
  TuningTrial trial(experiment);
  for (const auto& [spec, starts] : searches) {
    Position best = starts.front();
    for (std::size_t i = 0; i < groups.size(); ++i) {
      // Without a start of its own, a factor or noise level goes on from the one before, unless
      // the start is what it has to beat.
      const bool goes_on = i > 0 && groups[i].entry.settings == groups[i - 1].entry.settings &&
                           starts[i] == starts.front() &&
                           experiment.tune.by + experiment.tune.by_percent == 0;
      best = tune_group(experiment, *spec, groups[i], goes_on ? best : starts[i], files, trial);
    }
  }
}

}  // namespace rgif::experiments
