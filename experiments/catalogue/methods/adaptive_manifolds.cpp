#include "baselines/opencv_filters.hpp"
#include "catalogue/method.hpp"

namespace rgif::experiments::methods {

Method adaptive_manifolds_entry() {
  return {
      .name = "adaptive-manifolds",
      .citation = "Adaptive manifolds: Gastal and Oliveira 2012, from OpenCV",
      .tasks = {Task::kEnhance},
      .parameters = {Parameter::real("sigma_space", 16, 1, 64, "spatial width, in pixels"),
                     Parameter::real("sigma_colour", 40, 1, 255, "width of the colour weight")},
      .run =
          [](const Call& call) {
            return baselines::adaptive_manifolds(call.input.problem,
                                                 call.values.real("sigma_space"),
                                                 call.values.real("sigma_colour"));
          },
  };
}

}  // namespace rgif::experiments::methods
