#include <memory>
#include <string>
#include <vector>

#include "catalogue/methods/model_entry.hpp"
#include "catalogue/tuned_for.hpp"
#include "core/applications/depth_defaults.hpp"
#include "rgif/presets.hpp"

namespace rgif::methods {
namespace {

/// The named row of the paper's table. Two rows depend on the factor and on the layer.
std::vector<Options> preset_layers(const std::string& name, const Setup& setup) {
  if (name == "depth" && setup.task == Task::kUpsample) return {presets::depth(setup.factor)};
  if (name == "tonemap" && setup.task == Task::kTonemap)
    return {presets::tonemap(0), presets::tonemap(1), presets::tonemap(2)};
  return {presets::named(name)};
}

std::unique_ptr<Algorithm> make_rgif(const Setup& setup) {
  const std::string preset = setup.values.has("preset") ? setup.values.text("preset") : "";
  if (preset.empty() && setup.task == Task::kUpsample)
    return make_model(depth_defaults(class_in(setup.values.settings()), setup.factor), setup);
  return make_model({.layers = preset.empty() ? default_options(setup.task, setup.factor)
                                              : preset_layers(preset, setup),
                     .after_median = setup.task == Task::kDetexture,
                     .expects_depth = preset.starts_with("depth")},
                    setup);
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
      .make = make_rgif,
  };
}

}  // namespace rgif::methods
