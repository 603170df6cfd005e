#include "baselines/weighted_median.hpp"
#include "catalogue/rival_options.hpp"

namespace rgif::experiments::methods {

Method weighted_median_entry() {
  return {
      .name = "weighted-median",
      .citation = "Joint weighted median: Zhang, Xu and Jia 2014, from OpenCV",
      .tasks = {Task::kDejpeg},
      .parameters = parameters_of<baselines::WeightedMedianOptions>(),
      .run =
          [](const Call& call) {
            return baselines::weighted_median(
                call.input.problem, rival_options<baselines::WeightedMedianOptions>(call));
          },
  };
}

}  // namespace rgif::experiments::methods
