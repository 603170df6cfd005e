#include "rivals/farbman.hpp"

#include "catalogue/methods/rival_entry.hpp"

namespace rgif::methods {

Method farbman_entry() {
  const auto filter = +[](const Call& call, const baselines::FarbmanOptions& options) {
    const Problem& problem = call.input.problem;
    // In tone mapping, the input is log luminance already.
    const cv::Mat log_luminance = call.task == Task::kTonemap
                                      ? call.input.restore(problem.target)
                                      : baselines::log_luminance_of(problem.guide);
    return baselines::farbman_wls(problem.target, log_luminance, options, call.layer);
  };
  return rival("farbman", "Edge-preserving weighted least squares: Farbman et al. 2008",
               {Task::kFilter, Task::kEnhance, Task::kTonemap}, filter);
}

}  // namespace rgif::methods
