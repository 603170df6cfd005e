#include "baselines/l0.hpp"
#include "catalogue/rival_options.hpp"

namespace rgif::experiments::methods {

Method l0_entry() {
  return {
      .name = "l0",
      .citation = "L0 gradient minimisation: Xu et al. 2011, from OpenCV",
      .tasks = {Task::kTonemap, Task::kDejpeg, Task::kEnhance},
      .parameters = parameters_of<baselines::L0Options>(),
      .run =
          [](const Call& call) {
            return baselines::l0_smoothing(call.input.problem.target,
                                           rival_options<baselines::L0Options>(call), call.layer);
          },
  };
}

}  // namespace rgif::experiments::methods
