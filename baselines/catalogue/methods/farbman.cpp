#include "baselines/farbman.hpp"
#include "catalogue/rival_options.hpp"

namespace rgif::experiments::methods {

Method farbman_entry() {
  return {
      .name = "farbman",
      .citation = "Edge-preserving weighted least squares: Farbman et al. 2008",
      .tasks = {Task::kFilter, Task::kEnhance, Task::kTonemap},
      .parameters = parameters_of<baselines::FarbmanOptions>(),
      .run =
          [](const Call& call) {
            const Problem& problem = call.input.problem;
            // In tone mapping, the input is log luminance already.
            const cv::Mat log_luminance = call.task == Task::kTonemap
                                              ? call.input.restore(problem.target)
                                              : baselines::log_luminance_of(problem.guide);
            return baselines::farbman_wls(problem.target, log_luminance,
                                          rival_options<baselines::FarbmanOptions>(call),
                                          call.layer);
          },
  };
}

}  // namespace rgif::experiments::methods
