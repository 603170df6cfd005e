#pragma once

#include <opencv2/core.hpp>

#include "rgif/quantisation.hpp"

namespace rgif::plus {

// Each of these limits a change of a decoded plane, so that no coefficient of the JPEG's grid moves
// by half its step. The grid starts at the plane's corner.

/// Softly, since the truth is seldom at the very end of its interval.
cv::Mat within_steps(const cv::Mat& change, const Quantisation::Steps& steps,
                     float gain_of_means = 1);
/// Only what is beyond the limit is taken back.
cv::Mat cut_to_steps(const cv::Mat& change, const Quantisation::Steps& steps);

}  // namespace rgif::plus
