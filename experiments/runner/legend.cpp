#include "runner/legend.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "catalogue/parameters.hpp"
#include "catalogue/task.hpp"
#include "catalogue/text/words.hpp"
#include "catalogue/tuned_for.hpp"
#include "config/grid.hpp"
#include "config/method_spec.hpp"

namespace rgif::experiments {
namespace {

std::string describe_rgif(const MethodSpec& spec, Task task) {
  const Settings settings = overlay(spec.settings, combinations(spec.grid).front());
  const auto value = [&](const char* name) {
    return settings.contains(name) ? settings.at(name) : "";
  };
  const bool depth = task == Task::kUpsample;
  // Without a preset, the tasks on pictures have defaults of our own.
  const bool papers = depth || task == Task::kFilter || !value("preset").empty();
  const bool changed = std::any_of(settings.begin(), settings.end(), [](const auto& setting) {
    return !contains(
        {"threads", "preset", "iterations", "tolerance", "solver", "preconditioner", kTunedFor},
        setting.first);
  });
  // On depth without a preset, the table's notes on `tuned_for` say what else was run.
  const bool follows = spec.tuning.empty() && follows_input(*spec.method, task, settings);
  const std::string parameters =
      !spec.tuning.empty() ? "parameters retuned here"
      : !papers || class_in(settings) != InputClass::kNoisy
          ? "parameters of the rgif library, not the paper's"
          : fmt::format("the paper's parameters{}{}", follows ? " on noisy depth" : "",
                        changed ? ", changed as the row says" : "");
  const bool counted = !value("iterations").empty() && value("iterations") != "0";
  if (depth && !counted && value("warm_up") != "0")
    return "RGIF on a faster schedule (thinned windows), not the paper's algorithm, with " +
           parameters;
  return "RGIF on the paper's full windows, with " + parameters;
}

}  // namespace

std::map<std::string, std::string> legend_of(const Experiment& experiment) {
  std::map<std::string, std::string> legend;
  for (const MethodSpec& spec : experiment.methods) {
    if (spec.method != nullptr && spec.method->name == "rgif")
      legend[spec.label] = describe_rgif(spec, experiment.task);
    if (!spec.search.empty())
      legend[spec.label] = "not tuned, since only `rgif-bench tune` runs its search";
  }
  return legend;
}

}  // namespace rgif::experiments
