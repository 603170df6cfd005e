#pragma once

#include <opencv2/core.hpp>

namespace rgif::experiments {

/// The images of one case. Any of them may be empty.
struct Scene {
  cv::Mat input;
  cv::Mat guide;
  cv::Mat truth;
};

}  // namespace rgif::experiments
