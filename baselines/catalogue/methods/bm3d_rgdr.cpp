#include <vector>

#include "catalogue/methods/rgdr_entry.hpp"
#include "core/prepare/noise.hpp"
#include "core/prepare/resample.hpp"
#include "rivals/bm3d.hpp"

namespace rgif::methods {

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
            call.summary.findings["sigma"] = sigma;
            Problem problem = input.problem;
            problem.target =
                resize_bicubic(baselines::bm3d(input.samples, sigma, call.controls.memory_limit),
                               problem.target.size());
            return run_rgdr(call, problem);
          },
  };
}

}  // namespace rgif::methods
