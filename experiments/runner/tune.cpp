#include "runner/tune.hpp"

#include <fmt/ranges.h>

#include <cmath>

#include "catalogue/catalogue.hpp"
#include "io/files.hpp"
#include "metrics/quantities.hpp"
#include "runner/optimiser.hpp"

namespace rgif::experiments {
namespace {

/// The cases that share one set of parameters: by dataset, factor and noise, the scenes.
struct TuningGroup {
  TunedEntry entry;
  std::map<std::tuple<std::string, double, double>, std::vector<Scene>> parts;
};

std::vector<TuningGroup> tuning_groups(const Experiment& experiment, bool tiny) {
  std::map<std::pair<std::optional<double>, std::optional<double>>, TuningGroup> grouped;
  const auto if_per = [&](const char* field, double value) {
    return contains(experiment.tune.per, field) ? std::optional(value) : std::nullopt;
  };
  for (const Case& source : list_cases(experiment, tiny).cases) {
    if (source.fields.contains("split") && source.fields.at("split") != "tuning") continue;
    const Scene scene = source.load();
    if (scene.truth.empty())
      reject("scene {} has no truth to tune against; leave it out", source.fields.at("scene"));
    const std::pair key(if_per("factor", source.factor), if_per("noise", source.noise));
    grouped[key].entry = {experiment.task, key.first, key.second};
    grouped[key].parts[{source.dataset, source.factor, source.noise}].push_back(scene);
  }
  if (grouped.empty())
    reject("{}: none of these scenes is a tuning scene; the others are kept for testing",
           experiment.file.string());
  std::vector<TuningGroup> groups;
  groups.reserve(grouped.size());
  for (const auto& entry : grouped) groups.push_back(entry.second);
  return groups;
}

/// Nothing if the method fails on a scene.
std::vector<ScoredPart> score_group(const Experiment& experiment, const Method& method,
                                    const TuningGroup& group, const Settings& settings) {
  std::vector<ScoredPart> scored;
  for (const auto& [key, scenes] : group.parts) {
    ScoredPart& part = scored.emplace_back(ScoredPart{std::get<0>(key)});
    const TunedDataset& dataset = experiment.tune.datasets.at(part.dataset);
    Names needed = keys_of(experiment.tune.keep);
    needed.insert(needed.end(), dataset.metrics.begin(), dataset.metrics.end());
    try {
      for (const Scene& scene : scenes) {
        const Outcome outcome = apply_method(method, request_for(experiment.task, scene),
                                             overlay(settings, dataset.settings));
        part.scenes.push_back(score(experiment.task, outcome.image, reference_for(scene), needed));
      }
    } catch (const Error& error) {
      fmt::print(stderr, "warning: {}\n", error.what());
      return {};
    }
  }
  return scored;
}

/// Where a search's values go: the project's own searches keep one file each, and a user's writes
/// one for each name, which a config can then give by its path.
struct TunedFiles {
  fs::path folder;
  std::string search;  ///< Empty: a file for each name.

  [[nodiscard]] fs::path path(const std::string& name) const {
    return folder / ((search.empty() ? name : search) + ".yaml");
  }

  [[nodiscard]] NamedTunings load(const std::string& name) const {
    if (!fs::exists(path(name))) return {};
    const Yaml file = Yaml::load(path(name));
    return search.empty() ? NamedTunings{{name, parse_tuning(file)}} : parse_tunings(file);
  }

  /// Other entries stay as they are, each with its origin.
  void save(const std::string& name, const TunedEntry& entry) const {
    NamedTunings all = load(name);
    Tuning& tuning = all[name];
    const auto key = [](const TunedEntry& of) { return std::tie(of.task, of.factor, of.noise); };
    std::erase_if(tuning, [&](const TunedEntry& old) { return key(old) == key(entry); });
    tuning.push_back(entry);
    std::ranges::sort(tuning, {}, key);
    write_file(path(name), search.empty() ? tuning_text(tuning) : tunings_text(all));
  }
};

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
                    const Position& start, const TunedFiles& files) {
  const TuneSpec& tune = experiment.tune;
  const Quantity& metric = quantity(tune.datasets.begin()->second.metrics.front());
  const std::string aim = tune.geometric ? "geometric mean" : metric.name;
  const std::string title = spec.label +
                            (group.entry.factor ? fmt::format(" {}x", *group.entry.factor) : "") +
                            (group.entry.noise ? fmt::format(" noise {}", *group.entry.noise) : "");
  const auto entry_at = [&](const Position& position) {
    TunedEntry entry = group.entry;
    entry.settings = overlay(spec.settings, settings_at(spec.search, position));
    entry.origin = fmt::format("tuned for {} by {}", aim, experiment.file.filename().string());
    return entry;
  };
  std::map<Position, TuningCost> costs;
  const auto cost = [&](const Position& position) {
    const auto scored = score_group(experiment, *spec.method, group, entry_at(position).settings);
    return scored.empty() ? HUGE_VAL : (costs[position] = tuning_cost(tune, scored)).cost;
  };
  const fs::path unfinished = files.folder / (spec.tuning_name + ".unfinished.yaml");
  const auto improved = [&](const Optimum& best) {
    write_file(unfinished, tuning_text({entry_at(best.position)}));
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
  fs::remove(unfinished);
  fmt::print("{}: {} {} with {}{}{}\n", title, aim, metric.text(costs[best.position].mean),
             settings_text(entry.settings),
             stays ? " (the start)" : remarks_on(spec.search, best.position),
             costs[best.position].outside > 0 ? " (outside the bounds of 'keep')" : "");
  std::fflush(stdout);
  return best.position;
}

/// Also checks the search, so that a slip in the last method does not show hours later.
Position first_position(const Experiment& experiment, const MethodSpec& spec,
                        const TuningGroup& group, const TunedFiles& files) {
  const Yaml root = experiment.yaml();
  if (!spec.grid.empty())
    root["methods"].fail(fmt::format(
        "{} has a 'grid', which tune does not use; move it into 'set' or 'search'", spec.label));
  for (const auto& dataset : experiment.tune.datasets)
    located(root["tune"]["datasets"],
            [&] { checked_settings(*spec.method, dataset.second.settings); });
  static_cast<void>(files.load(spec.tuning_name));
  const double factor = std::get<1>(group.parts.begin()->first);
  const double noise = std::get<2>(group.parts.begin()->first);
  return located(root["methods"], [&] {
    return start_of(spec.search, nearest_tuned(spec.search_start, experiment.task, factor, noise),
                    complete_settings(*spec.method, experiment.task, factor, spec.settings));
  });
}

}  // namespace

void tune(const Experiment& experiment, const fs::path& out, const Names& only, bool tiny) {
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
  const bool own =
      out.empty() && fs::absolute(experiment.file).parent_path().filename() == "tuning";
  const TunedFiles files{out.empty() ? "configs/methods" : out, own ? experiment.name : ""};
  prepare_folder(files.folder);
  const std::vector<TuningGroup> groups = tuning_groups(experiment, tiny);
  std::vector<std::pair<const MethodSpec*, std::vector<Position>>> searches;
  for (const MethodSpec& spec : experiment.methods) {
    if (!contains(chosen, spec.label)) continue;
    std::vector<Position>& starts = searches.emplace_back(&spec, std::vector<Position>()).second;
    for (const TuningGroup& group : groups)
      starts.push_back(first_position(experiment, spec, group, files));
  }
  for (const auto& [spec, starts] : searches) {
    Position best = starts.front();
    for (std::size_t i = 0; i < groups.size(); ++i) {
      // Without a start of its own, a factor or noise level goes on from the one before, unless
      // the start is what it has to beat.
      const bool goes_on =
          starts[i] == starts.front() && experiment.tune.by + experiment.tune.by_percent == 0;
      best = tune_group(experiment, *spec, groups[i], goes_on ? best : starts[i], files);
    }
  }
}

}  // namespace rgif::experiments
