#include "baselines/opencv_filters.hpp"
#include "catalogue/method.hpp"

namespace rgif::experiments::methods {

Method weighted_median_entry() {
  return {
      .name = "weighted-median",
      .citation = "Joint weighted median: Zhang, Xu and Jia 2014, from OpenCV",
      .tasks = {Task::kDejpeg},
      .parameters = {Parameter::integer("radius", 5, 1, 31, "of the window"),
                     Parameter::real("sigma_colour", 25.5, 0.1, 1e4, "width of the colour weight")},
      .run =
          [](const Call& call) {
            return baselines::weighted_median(call.input.problem, call.values.integer("radius"),
                                              call.values.real("sigma_colour"));
          },
  };
}

}  // namespace rgif::experiments::methods
