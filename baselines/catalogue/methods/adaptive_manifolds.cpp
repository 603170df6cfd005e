#include "baselines/adaptive_manifolds.hpp"
#include "catalogue/rival_options.hpp"

namespace rgif::experiments::methods {

Method adaptive_manifolds_entry() {
  return {
      .name = "adaptive-manifolds",
      .citation = "Adaptive manifolds: Gastal and Oliveira 2012, from OpenCV",
      .tasks = {Task::kEnhance},
      .parameters = parameters_of<baselines::AdaptiveManifoldsOptions>(),
      .run =
          [](const Call& call) {
            return baselines::adaptive_manifolds(
                call.input.problem, rival_options<baselines::AdaptiveManifoldsOptions>(call));
          },
  };
}

}  // namespace rgif::experiments::methods
