#pragma once

#include <opencv2/core.hpp>

#include "metrics/metrics.hpp"

namespace rgif::experiments {

/// What can be said of a tone-mapped picture in 0..1 without a truth. TMQI needs 176 pixels a side.
Scores tone_scores(const cv::Mat& shown, const cv::Mat& radiance);

}  // namespace rgif::experiments
