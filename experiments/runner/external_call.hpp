#pragma once

#include <functional>
#include <opencv2/core.hpp>

#include "catalogue/text/json.hpp"

namespace rgif::experiments {

/// One frame's work for someone else's method. It holds nothing of the truth.
struct ExternalCall {
  cv::Mat input;
  cv::Mat guide;
  int frame = 0;
  /// Sees each step that the method reports, with its "elapsed" and "energy" if it has them.
  std::function<void(const cv::Mat& estimate, Json step)> watch;
};

struct ExternalResult {
  cv::Mat image;
  Json record = Json::object();  ///< Its "seconds", "peak_bytes" and the like.
};

}  // namespace rgif::experiments
