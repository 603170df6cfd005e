#include "config/method_spec.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "catalogue/catalogue.hpp"
#include "catalogue/task.hpp"
#include "config/experiment.hpp"
#include "config/located.hpp"
#include "config/run_settings.hpp"
#include "system/escape.hpp"

namespace rgif::experiments {
namespace {

std::string parameter_value(const MethodSpec& spec, const std::string& name, const Yaml& node) {
  std::string value = node.text();
  if (spec.external.python && name == "threads")
    return located(node, [&] { return canonical_threads(value); });
  if (spec.method == nullptr) return value;
  return located(node, [&] {
    return contains(kRunSettingNames, name)
               ? canonical_run_setting(name, value, *spec.method, spec.task)
               : find_parameter(*spec.method, name).canonical(value);
  });
}

/// A parameter's list under `grid` or `search`.
Names parse_values(const MethodSpec& spec, const std::string& name, const Yaml& list) {
  Names values;
  for (const Yaml& item : list.some_items()) {
    const std::string value = parameter_value(spec, name, item);
    if (contains(values, value))
      item.fail(fmt::format("{} is listed twice for '{}'; keep one", value, name));
    values.push_back(value);
  }
  return values;
}

SearchAxis parse_axis(const MethodSpec& spec, const std::string& name, const Yaml& node) {
  if (spec.method == nullptr)
    return node.is_map() ? parse_free_range(node, name)
                         : SearchAxis{name, parse_values(spec, name, node)};
  const Parameter* parameter = located(node, [&] { return &find_parameter(*spec.method, name); });
  if (node.is_map()) return parse_range(node, *parameter);
  return {parameter->name, parse_values(spec, name, node)};
}

/// Takes a bundled name, or a file that `tune` wrote.
Tuning load_tuning(const Yaml& node, const Experiment& experiment, bool is_file, MethodSpec& spec) {
  if (!is_file) return bundled_tuning(node.plain_name());
  const fs::path file = experiment.resolve(node.text());
  // Configs may give a bundled name as the file configs/methods/NAME.yaml.
  if (const Tuning& bundled = bundled_tuning(file.stem());
      !bundled.empty() && file.parent_path().filename() == "methods" && !fs::exists(file))
    return bundled;
  spec.tuned_files.push_back(file);
  return located(node, [&] { return parse_tuning(Yaml::load(file)); });
}

void parse_tuned(const Yaml& node, const Experiment& experiment, MethodSpec& spec) {
  spec.tuning_name = spec.method != nullptr ? spec.method->name : name_for_file(spec.label);
  if (!node["tuned"]) return;
  if (node["search"]) {
    spec.tuning_name = node["tuned"].plain_name();
    return;
  }
  spec.tuning =
      load_tuning(node["tuned"], experiment, node["tuned"].text().ends_with(".yaml"), spec);
  if (spec.tuned_files.empty()) spec.bundled_tuning = fs::path(node["tuned"].text()).stem();
  if (std::ranges::count(spec.tuning, experiment.task, &TunedEntry::task) == 0) {
    node["tuned"].fail(
        fmt::format("'{}' has no tuned parameters for {}; name a file that `rgif-bench tune` "
                    "wrote, ending in .yaml",
                    node["tuned"].text(), name_of(experiment.task)));
  }
  if (spec.method == nullptr) return;
  for (const TunedEntry& entry : spec.tuning)
    located(node["tuned"], [&] { checked_settings(*spec.method, entry.settings); });
}

}  // namespace

MethodSpec parse_method(const Yaml& node, const Experiment& experiment) {
  MethodSpec spec{.task = experiment.task};
  if (std::ranges::any_of(kExternalKinds, [&](const auto& key) { return bool(node[key]); })) {
    spec.external = parse_external(node, experiment);
    spec.label = spec.external.python ? node["label"].text(spec.external.python->name)
                                      : node["label"].text();
  } else {
    if (node.is_map())
      node.allow({"method", "label", "set", "grid", "tuned", "search", "start", "record",
                  "temporal", "python", "command", "folder", "manifest"});
    const Yaml name = node.is_map() ? node["method"] : node;
    const std::string text = name.text();
    spec.method = located(name, [&] { return &find_method(text, experiment.task); });
    spec.label = node["label"].text(text);
  }
  parse_tuned(node, experiment, spec);
  for (const auto& [name, value] : node["set"].entries()) {
    spec.settings[name] = parameter_value(spec, name, value);
    for (const Yaml& again : {node["grid"][name], node["search"][name]}) {
      if (again) again.fail(fmt::format("'{}' is in 'set' too; keep one", name));
    }
  }
  for (const auto& [name, list] : node["grid"].entries())
    spec.grid.emplace_back(name, parse_values(spec, name, list));
  for (const auto& [name, axis] : node["search"].entries())
    spec.search.push_back(parse_axis(spec, name, axis));
  if (const Yaml start = node["start"]) {
    if (spec.search.empty()) start.fail("'start' says where a 'search' starts; add one");
    spec.search_start = load_tuning(start, experiment, bundled_tuning(start.text()).empty(), spec);
  }
  for (const std::string& name : kRunSettingNames) {
    if (spec.method != nullptr && !spec.search.empty() && spec.settings.contains(name))
      node["set"][name].fail(
          fmt::format("a 'search' runs without '{}'; remove one of the two", name));
  }
  spec.temporal = node["temporal"].flag();
  if (spec.temporal && !spec.search.empty())
    node["temporal"].fail("a 'search' runs frame by frame; remove one of the two");
  const Names recordable =
      spec.method != nullptr
          ? Names{"trace", "energy", "residuals", "bandwidth", "data_view", "base", "uncertainty"}
          : Names{"trace", "energy"};
  for (const Yaml& item : node["record"].items()) spec.record.push_back(item.choice(recordable));

  if (const double points = count_combinations(spec.grid); points > kMaxJobs)
    node["grid"].fail(fmt::format(
        "this grid has {:.0f} points and the limit is {:.0f} jobs; split it", points, kMaxJobs));
  if (spec.method != nullptr) {
    for (const Settings& point : combinations(spec.grid)) {
      Settings settings = overlay(spec.settings, point);
      take_run_settings(settings, spec.task);
      located(node, [&] { complete_settings(*spec.method, spec.task, 1, settings); });
    }
  }
  return spec;
}

}  // namespace rgif::experiments
