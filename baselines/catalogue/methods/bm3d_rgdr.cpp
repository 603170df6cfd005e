#include "baselines/bm3d.hpp"
#include "catalogue/method.hpp"
#include "catalogue/rgdr_parameters.hpp"
#include "rgif/noise.hpp"
#include "rgif/resample.hpp"

namespace rgif::experiments::methods {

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

}  // namespace rgif::experiments::methods
