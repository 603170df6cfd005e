#include "baselines/fgs.hpp"
#include "catalogue/rival_options.hpp"

namespace rgif::experiments::methods {

Method fgs_entry() {
  return {
      .name = "fgs",
      .citation = "Fast global smoother: Min et al. 2014, from OpenCV",
      .tasks = {Task::kUpsample, Task::kDenoise},
      .parameters = parameters_of<baselines::FgsOptions>(),
      .run =
          [](const Call& call) {
            return baselines::fast_global_smoother(call.input.problem,
                                                   rival_options<baselines::FgsOptions>(call));
          },
  };
}

}  // namespace rgif::experiments::methods
