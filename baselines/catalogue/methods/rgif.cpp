#include "catalogue/model_parameters.hpp"
#include "rgif/restore.hpp"

namespace rgif::experiments::methods {
namespace {

Options preset_for(Task task, const Values& values, double factor, int layer) {
  if (values.has("preset")) {
    const std::string& name = values.text("preset");
    if (name == "depth" && task == Task::kUpsample) return presets::depth(factor);
    return name == "tonemap" && task == Task::kTonemap ? presets::tonemap(layer)
                                                       : presets::named(name);
  }
  switch (task) {
    case Task::kUpsample:
      return presets::depth(factor);
    case Task::kDenoise:
      return presets::denoise();
    case Task::kEnhance:
      return presets::enhance();
    case Task::kTonemap:
      return presets::gentle_tonemap(layer);
    case Task::kDetexture:
      return presets::detexture();
    case Task::kDejpeg:
      return presets::dejpeg();
    case Task::kFilter:
      break;
  }
  return {};
}

}  // namespace

Method rgif_entry() {
  std::vector<Parameter> parameters = model_parameters();
  parameters.push_back(Parameter::choice(
      "preset", presets::names(), "a row of the paper's table, in place of the task's defaults"));
  return {
      .name = "rgif",
      .citation = "Robust guided image filtering: Liu et al. 2017, arXiv 1703.09379",
      .tasks = {Task::kFilter, Task::kUpsample, Task::kDenoise, Task::kEnhance, Task::kTonemap,
                Task::kDetexture, Task::kDejpeg},
      .parameters = parameters,
      .run =
          [](const Call& call) {
            const Problem& problem = call.input.problem;
            const Options preset =
                preset_for(call.task, call.values, call.input.factor(), call.layer);
            return run_model(call, call.task == Task::kDetexture ? after_median(problem) : problem,
                             with_values(preset, call.values));
          },
      .check = [](const Values& values) { with_values({}, values); },
      .adapts =
          [](Task task, const Values& values) {
            return with_values(preset_for(task, values, 1, 0), values).adapt;
          },
  };
}

}  // namespace rgif::experiments::methods
