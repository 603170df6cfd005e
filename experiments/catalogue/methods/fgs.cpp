#include "baselines/opencv_filters.hpp"
#include "catalogue/method.hpp"

namespace rgif::experiments::methods {

Method fgs_entry() {
  return {
      .name = "fgs",
      .citation = "Fast global smoother: Min et al. 2014, from OpenCV",
      .tasks = {Task::kUpsample, Task::kDenoise},
      .parameters = {Parameter::real("lambda", 500, 0, 1e7, "weight of smoothness"),
                     Parameter::real("sigma_colour", 8, 0.1, 1e4, "width of the colour weight")},
      .run =
          [](const Call& call) {
            return baselines::fast_global_smoother(call.input.problem, call.values.real("lambda"),
                                                   call.values.real("sigma_colour"));
          },
  };
}

}  // namespace rgif::experiments::methods
