#include "baselines/reinhard.hpp"
#include "catalogue/rival_options.hpp"

namespace rgif::experiments::methods {

Method reinhard_entry() {
  return {
      .name = "reinhard",
      .citation = "Reinhard and Devlin 2005, from OpenCV",
      .tasks = {Task::kTonemap},
      .parameters = parameters_of<baselines::ReinhardOptions>(),
      .map_tones =
          [](const cv::Mat& radiance, const Values& values, double exposure, double saturation) {
            return baselines::reinhard(radiance, options_from<baselines::ReinhardOptions>(values),
                                       exposure, saturation);
          },
  };
}

}  // namespace rgif::experiments::methods
