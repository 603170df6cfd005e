#include <algorithm>

#include "catalogue/field_parameters.hpp"
#include "catalogue/method.hpp"
#include "core/prepare/noise.hpp"
#include "core/prepare/resample.hpp"
#include "rivals/bm3d.hpp"
#include "rivals/rgdr.hpp"

namespace rgif::methods {
namespace {

std::vector<Parameter> rgdr_parameters() {
  std::vector<Parameter> parameters = parameters_of<baselines::RgdrOptions>();
  for (Parameter& parameter : parameters) {
    const bool follows_factor = contains({"sweeps", "bandwidth_radius"}, parameter.name);
    if (follows_factor) parameter.initial.clear();
  }
  return parameters;
}

cv::Mat run_rgdr(const Call& call, const Problem& problem) {
  baselines::RgdrOptions options;
  options.sweeps = std::min(cvRound(2 * call.input.factor()), 1000);
  options.bandwidth_radius = std::clamp(cvRound(call.input.factor()) - 1, 7, 64);
  options.memory_limit = call.controls.memory_limit;
  assign(fields_of(options), call.values);
  if (call.controls.data_view) call.notes.images["data_view"] = call.input.restore(problem.target);
  return baselines::rgdr(problem, options);
}

}  // namespace

Method rgdr_entry() {
  return {
      .name = "rgdr",
      .citation = "Robust colour-guided depth restoration: Liu et al. 2017",
      .tasks = {Task::kUpsample},
      .parameters = rgdr_parameters(),
      .run = [](const Call& call) { return run_rgdr(call, call.input.problem); },
  };
}

Method bm3d_rgdr_entry() {
  std::vector<Parameter> parameters = rgdr_parameters();
  parameters.push_back(
      Parameter::real("sigma", {}, 0, 255, "of the noise; estimated if not given"));
  return {
      .name = "bm3d-rgdr",
      .citation = "BM3D (Dabov et al. 2007) on the samples, then RGDR",
      .tasks = {Task::kUpsample},
      .parameters = parameters,
      .run =
          [](const Call& call) {
            const Prepared& input = call.input;
            const double sigma = call.values.has("sigma")
                                     ? call.values.real("sigma")
                                     : estimate_noise(input.samples, input.sample_confidence);
            Problem problem = input.problem;
            problem.target =
                resize_bicubic(baselines::bm3d(input.samples, sigma, call.controls.memory_limit),
                               problem.target.size());
            return run_rgdr(call, problem);
          },
  };
}

}  // namespace rgif::methods
