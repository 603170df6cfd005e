#pragma once

#include <opencv2/core.hpp>

namespace rgif::plus {

/// A pixel is flying if few of its neighbours lie at its depth. Each such pixel takes the value of
/// the nearby pixel that is closest in depth and not flying itself. `depth` is in levels.
cv::Mat sharpened(const cv::Mat& depth);

}  // namespace rgif::plus
