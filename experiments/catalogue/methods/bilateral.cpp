#include "baselines/opencv_filters.hpp"
#include "catalogue/method.hpp"

namespace rgif::experiments::methods {

Method bilateral_entry() {
  return {
      .name = "bilateral",
      .citation =
          "Bilateral filter, joint if there is a guide: Tomasi and Manduchi 1998, from OpenCV",
      .tasks = {Task::kFilter, Task::kUpsample, Task::kDenoise, Task::kEnhance},
      .parameters = {Parameter::real("sigma_space", 4, 0.1, 64, "spatial width, in pixels"),
                     Parameter::real("sigma_colour", 40, 0.1, 1e4, "width of the colour weight")},
      .run =
          [](const Call& call) {
            const double sigma = call.values.real("sigma_space");
            return baselines::joint_bilateral(call.input.problem, 2 * cvCeil(2 * sigma) + 1, sigma,
                                              call.values.real("sigma_colour"));
          },
  };
}

}  // namespace rgif::experiments::methods
