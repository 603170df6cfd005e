#pragma once

#include <opencv2/core.hpp>

#include "rgif/prepare.hpp"

namespace rgif {

/// The expected absolute error of each pixel of `result`, which any method made from `input`. Both
/// it and the error are on 0..255.
cv::Mat expected_error(const Prepared& input, const cv::Mat& result);

}  // namespace rgif
