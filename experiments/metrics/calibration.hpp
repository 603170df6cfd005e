#pragma once

#include <opencv2/core.hpp>

#include "metrics/depth_metrics.hpp"

namespace rgif::experiments {

/// How well a map of expected errors, of the result's size, ranks and sizes the real ones.
Scores calibration_scores(const ImagePair& compared, const cv::Mat& uncertainty);

}  // namespace rgif::experiments
