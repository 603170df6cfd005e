#pragma once

#include <opencv2/core.hpp>

#include "rgif/quantisation.hpp"

namespace rgif::plus {

/// Removes the blocks and the ringing of a decoded JPEG, which has one or three channels of floats
/// on 0..255. No stored coefficient moves by half a step.
cv::Mat restore_jpeg(const cv::Mat& picture, const Quantisation& quantisation);

/// What that holds at its peak.
double restoring_bytes(cv::Size size, int channels);

}  // namespace rgif::plus
