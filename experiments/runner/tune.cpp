#include "runner/tune.hpp"

#include "catalogue/apply.hpp"
#include "datasets/cases.hpp"
#include "metrics/metrics.hpp"
#include "metrics/quantities.hpp"
#include "rgif/error.hpp"
#include "rgif/files.hpp"

namespace rgif::experiments {
namespace {

/// The cases that share one set of parameters.
struct TuningGroup {
  TunedEntry entry;
  std::vector<Scene> scenes;
};

std::vector<TuningGroup> tuning_groups(const Experiment& experiment, bool tiny) {
  std::map<std::pair<std::optional<double>, std::optional<double>>, std::vector<Scene>> grouped;
  const auto if_per = [&](const char* field, double value) {
    return contains(experiment.tune.per, field) ? std::optional(value) : std::nullopt;
  };
  for (const Case& source : list_cases(experiment, tiny).cases) {
    if (source.fields.contains("split") && source.fields.at("split") != "tuning") continue;
    const Scene scene = source.load();
    if (scene.truth.empty())
      reject("scene {} has no truth to tune against; leave it out", source.fields.at("scene"));
    grouped[{if_per("factor", source.factor), if_per("noise", source.noise)}].push_back(scene);
  }
  if (grouped.empty())
    reject("{}: none of these scenes is a tuning scene; the others are kept for testing",
           experiment.file.string());
  std::vector<TuningGroup> groups;
  groups.reserve(grouped.size());
  for (const auto& [key, scenes] : grouped)
    groups.push_back({{experiment.task, key.first, key.second, {}}, scenes});
  return groups;
}

Settings settings_at(const MethodSpec& spec, const Position& position) {
  Settings settings = spec.settings;
  for (std::size_t axis = 0; axis < position.size(); ++axis)
    settings[spec.search[axis].first] = spec.search[axis].second[position[axis]];
  return settings;
}

double mean_cost(const Experiment& experiment, const MethodSpec& spec, const TuningGroup& group,
                 const Settings& settings) {
  double sum = 0;
  for (const Scene& scene : group.scenes) {
    try {
      const cv::Mat result =
          apply_method(*spec.method, {experiment.task, scene.input, scene.guide}, settings).image;
      sum += quantity(experiment.tune.metric)
                 .cost(score(experiment.task, result, {scene.truth, scene.input, scene.guide})
                           .at(experiment.tune.metric));
    } catch (const Error& error) {
      fmt::print(stderr, "warning: {}\n", error.what());
      return HUGE_VAL;
    }
  }
  return sum / static_cast<double>(group.scenes.size());
}

void save_tuned(const fs::path& file, const TunedEntry& entry) {
  Tuning tuning = fs::exists(file) ? parse_tuning(Yaml::load(file)) : Tuning();
  const auto key = [](const TunedEntry& of) { return std::tie(of.task, of.factor, of.noise); };
  std::erase_if(tuning, [&](const TunedEntry& old) { return key(old) == key(entry); });
  tuning.push_back(entry);
  std::sort(tuning.begin(), tuning.end(),
            [&](const TunedEntry& a, const TunedEntry& b) { return key(a) < key(b); });
  write_file(file, tuning_text(tuning));
}

/// The numeric parameters whose best value is the last on one side of their list.
std::string on_the_edge(const ParameterGrid& search, const Position& best) {
  std::string names;
  for (std::size_t axis = 0; axis < best.size(); ++axis) {
    const Names& values = search[axis].second;
    if (values.size() > 2 && (best[axis] == 0 || best[axis] + 1 == values.size()))
      names += " " + search[axis].first;
  }
  return names.empty() ? "" : " (at the end of its list:" + names + ")";
}

}  // namespace

std::pair<Position, double> descend(const ParameterGrid& search, Position start, int budget,
                                    const std::function<double(const Position&)>& cost) {
  Position best = std::move(start);
  std::map<Position, double> tried{{best, cost(best)}};
  const auto step_helps = [&](std::size_t axis, int direction) {
    Position next = best;
    next[axis] += direction;  // Below 0 it wraps to a huge index.
    if (next[axis] >= search[axis].second.size() || tried.contains(next) ||
        std::ssize(tried) >= budget)
      return false;
    const double found = tried[next] = cost(next);
    if (found < tried[best]) best = next;
    return best == next;
  };
  for (Position before; before != best;) {
    before = best;
    for (std::size_t axis = 0; axis < search.size(); ++axis) {
      for (const int direction : {1, -1}) {
        while (step_helps(axis, direction)) {
        }
      }
    }
  }
  return {best, tried[best]};
}

void tune(const Experiment& experiment, const fs::path& folder, const Names& only, bool tiny) {
  Names labels;
  for (const MethodSpec& spec : experiment.methods) {
    if (!spec.search.empty()) labels.push_back(spec.label);
  }
  if (labels.empty())
    experiment.yaml()["methods"].fail(
        "no method has a 'search'; add one, as in search: {radius: [4, 8, 16]}");
  const Selection chosen("method", only.empty() ? labels : only);
  for (const std::string& label : only) {
    if (!contains(labels, label) && !contains(labels, label + " (approximation)"))
      reject("there is no search labelled '{}'; {}", label, suggestion(label, labels));
  }
  prepare_folder(folder);
  const std::vector<TuningGroup> groups = tuning_groups(experiment, tiny);
  const Quantity& metric = quantity(experiment.tune.metric);
  for (const MethodSpec& spec : experiment.methods) {
    if (spec.search.empty() || !chosen.matches({{"method", spec.label}})) continue;
    Position position;  // The middle of each list at first, and then the last group's best.
    for (const auto& axis : spec.search) position.push_back(axis.second.size() / 2);
    for (const TuningGroup& group : groups) {
      double cost = 0;
      std::tie(position, cost) =
          descend(spec.search, position, experiment.tune.evaluations, [&](const Position& at) {
            return mean_cost(experiment, spec, group, settings_at(spec, at));
          });
      if (std::isinf(cost))
        throw Error(
            fmt::format("{} failed with every value tried; change its 'search'", spec.label));
      TunedEntry entry = group.entry;
      entry.settings = settings_at(spec, position);
      save_tuned(folder / (spec.tuning_name + ".yaml"), entry);
      fmt::print("{}{}{}: {} {} with {}{}\n", spec.label,
                 entry.factor ? fmt::format(" {}x", *entry.factor) : "",
                 entry.noise ? fmt::format(" noise {}", *entry.noise) : "", metric.name,
                 metric.text(metric.cost(cost)), settings_text(entry.settings),
                 on_the_edge(spec.search, position));
      std::fflush(stdout);
    }
  }
}

}  // namespace rgif::experiments
