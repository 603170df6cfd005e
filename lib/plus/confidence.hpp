#pragma once

#include <opencv2/core.hpp>

namespace rgif::plus {

/// Whether there is a sample at this place. An empty `confidence` has one everywhere.
inline bool is_known(const cv::Mat& confidence, cv::Point at) {
  return confidence.empty() || confidence.at<float>(at) > 0;
}

}  // namespace rgif::plus
