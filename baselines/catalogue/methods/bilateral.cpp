#include "baselines/bilateral.hpp"
#include "catalogue/rival_options.hpp"

namespace rgif::experiments::methods {

Method bilateral_entry() {
  return {
      .name = "bilateral",
      .citation =
          "Bilateral filter, joint if there is a guide: Tomasi and Manduchi 1998, from OpenCV",
      .tasks = {Task::kFilter, Task::kUpsample, Task::kDenoise, Task::kEnhance},
      .parameters = parameters_of<baselines::BilateralOptions>(),
      .run =
          [](const Call& call) {
            return baselines::joint_bilateral(call.input.problem,
                                              rival_options<baselines::BilateralOptions>(call));
          },
  };
}

}  // namespace rgif::experiments::methods
