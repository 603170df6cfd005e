#include "baselines/farbman.hpp"
#include "catalogue/method.hpp"

namespace rgif::experiments::methods {

Method farbman_entry() {
  return {
      .name = "farbman",
      .citation = "Edge-preserving weighted least squares: Farbman et al. 2008",
      .tasks = {Task::kFilter, Task::kEnhance, Task::kTonemap},
      .parameters = {Parameter::real("lambda", 0.125, 0, 1e4, "weight of smoothness"),
                     Parameter::real("exponent", 1.2, 0.1, 4, "sensitivity to gradients"),
                     Parameter::real("growth", 8, 1, 100,
                                     "in tone mapping, the factor on lambda from layer to layer")},
      .run =
          [](const Call& call) {
            const Problem& problem = call.input.problem;
            // In tone mapping, the input is log luminance already.
            const cv::Mat log_luminance = call.task == Task::kTonemap
                                              ? call.input.restore(problem.target)
                                              : baselines::log_luminance_of(problem.guide);
            const double lambda =
                call.values.real("lambda") * std::pow(call.values.real("growth"), call.layer);
            return baselines::farbman_wls(problem.target, log_luminance, lambda,
                                          call.values.real("exponent"));
          },
  };
}

}  // namespace rgif::experiments::methods
