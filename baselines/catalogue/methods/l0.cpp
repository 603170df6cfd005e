#include "rivals/l0.hpp"

#include "catalogue/methods/rival_entry.hpp"

namespace rgif::methods {

Method l0_entry() {
  const auto filter = +[](const Call& call, const baselines::L0Options& options) {
    return baselines::l0_smoothing(call.input.problem.target, options, call.layer);
  };
  return rival("l0", "L0 gradient minimisation: Xu et al. 2011, from OpenCV",
               {Task::kTonemap, Task::kDejpeg, Task::kEnhance}, filter);
}

}  // namespace rgif::methods
