#include "catalogue/catalogue.hpp"

#include <algorithm>

#include "catalogue/method_index.hpp"
#include "catalogue/tuned.hpp"
#include "catalogue/tuned_for.hpp"

namespace rgif {
inline namespace catalogue {

const std::vector<Method>& all_methods() {
  static const std::vector<Method> methods = [] {
    std::vector<Method> list;
    for (const IndexedMethod& indexed : method_index()) {
      Method& method = list.emplace_back(indexed.entry());
      method.code_hash = indexed.code_hash;
      if (std::ranges::any_of(bundled_tuning(method.name), &TunedEntry::is_for_one_class) &&
          std::ranges::count(method.parameters, kTunedFor, &Parameter::name) == 0)
        method.parameters.push_back(tuned_for_parameter());
    }
    std::sort(list.begin(), list.end(),
              [](const Method& a, const Method& b) { return a.name < b.name; });
    return list;
  }();
  return methods;
}

const Method& find_method(const std::string& name, Task task) {
  Names suitable;
  for (const Method& method : all_methods()) {
    if (std::find(method.tasks.begin(), method.tasks.end(), task) == method.tasks.end()) continue;
    if (method.name == name) return method;
    suitable.push_back(method.name);
  }
  reject("there is no method '{}' for {}; {}", name, name_of(task), suggestion(name, suitable));
}

std::string default_method(Task task, const Settings& settings, bool for_engine) {
  if (task == Task::kFilter || task == Task::kUpsample) return "rgif";
  const Method& own = find_method("plus-pictures", task);
  if (task == Task::kRefine) return own.name;
  const std::vector<Parameter>& papers = find_method("rgif", task).parameters;
  const auto is_papers = [&](const auto& setting) {
    return std::ranges::count(papers, setting.first, &Parameter::name) > 0;
  };
  return for_engine || std::ranges::any_of(settings, is_papers) ? "rgif" : own.name;
}

const Parameter& find_parameter(const Method& method, const std::string& name) {
  Names known;
  for (const Parameter& parameter : method.parameters) {
    if (parameter.name == name) return parameter;
    if (!parameter.dropped) known.push_back(parameter.name);
  }
  reject("method {} has no parameter '{}'; {}", method.name, name, suggestion(name, known));
}

Settings checked_settings(const Method& method, const Settings& settings) {
  Settings checked;
  for (const auto& [name, value] : settings)
    checked[name] = find_parameter(method, name).canonical(value);
  return checked;
}

Settings complete_settings(const Method& method, Task task, double factor,
                           const Settings& settings) {
  Settings defaults;
  for (const Parameter& parameter : method.parameters) {
    if (!parameter.initial.empty()) defaults[parameter.name] = parameter.initial;
  }
  const InputClass kind = class_in(checked_settings(method, settings));
  const Settings tuned =
      nearest_tuned(entries_for(kind, bundled_tuning(method.name)), task, factor, 0);
  Settings complete = checked_settings(method, overlay(overlay(defaults, tuned), settings));
  if (method.make) method.make({task, Values(complete), factor});  // To check them together.
  return complete;
}

std::string honest_label(const Method& method, const std::string& label) {
  return method.approximation ? label + " (approximation)" : label;
}

}  // namespace catalogue
}  // namespace rgif
