#include "baselines/opencv_filters.hpp"
#include "catalogue/method.hpp"

namespace rgif::experiments::methods {

Method rolling_guidance_entry() {
  return {
      .name = "rolling-guidance",
      .citation = "Rolling guidance filter: Zhang et al. 2014, from OpenCV",
      .tasks = {Task::kDetexture},
      .parameters = {Parameter::real("sigma_space", 5, 0.1, 64, "spatial width, in pixels"),
                     Parameter::real("sigma_colour", 55, 0.1, 1e4, "width of the colour weight"),
                     Parameter::integer("iterations", 4, 1, 100, "passes")},
      .run =
          [](const Call& call) {
            return baselines::rolling_guidance(
                call.input.problem.target, call.values.real("sigma_space"),
                call.values.real("sigma_colour"), call.values.integer("iterations"));
          },
  };
}

}  // namespace rgif::experiments::methods
