#include "baselines/opencv_filters.hpp"
#include "catalogue/method.hpp"

namespace rgif::experiments::methods {

Method reinhard_entry() {
  return {
      .name = "reinhard",
      .citation = "Reinhard and Devlin 2005, from OpenCV",
      .tasks = {Task::kTonemap},
      .parameters = {Parameter::real("gamma", 1.5, 0.1, 10, "of the display")},
      .map_tones =
          [](const cv::Mat& radiance, const Values& values, double exposure, double saturation) {
            return baselines::reinhard(radiance, values.real("gamma"), exposure, saturation);
          },
  };
}

}  // namespace rgif::experiments::methods
