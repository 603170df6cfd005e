#include "baselines/rolling_guidance.hpp"
#include "catalogue/rival_options.hpp"

namespace rgif::experiments::methods {

Method rolling_guidance_entry() {
  return {
      .name = "rolling-guidance",
      .citation = "Rolling guidance filter: Zhang et al. 2014, from OpenCV",
      .tasks = {Task::kDetexture},
      .parameters = parameters_of<baselines::RollingGuidanceOptions>(),
      .run =
          [](const Call& call) {
            return baselines::rolling_guidance(
                call.input.problem.target, rival_options<baselines::RollingGuidanceOptions>(call));
          },
  };
}

}  // namespace rgif::experiments::methods
