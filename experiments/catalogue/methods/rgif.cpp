#include "catalogue/model_parameters.hpp"
#include "rgif/restore.hpp"

namespace rgif::experiments::methods {
namespace {

Options preset_for(const Call& call) {
  if (call.values.has("preset")) {
    const std::string& name = call.values.text("preset");
    if (name == "depth" && call.task == Task::kUpsample) return presets::depth(call.input.factor());
    return name == "tonemap" && call.task == Task::kTonemap ? presets::tonemap(call.layer)
                                                            : presets::named(name);
  }
  switch (call.task) {
    case Task::kUpsample:
      return presets::depth(call.input.factor());
    case Task::kDenoise:
      return presets::denoise();
    case Task::kEnhance:
      return presets::enhance();
    case Task::kTonemap:
      return presets::gentle_tonemap(call.layer);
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
            return run_model(call, call.task == Task::kDetexture ? after_median(problem) : problem,
                             with_values(preset_for(call), call.values));
          },
      .check = [](const Values& values) { with_values({}, values); },
  };
}

}  // namespace rgif::experiments::methods
