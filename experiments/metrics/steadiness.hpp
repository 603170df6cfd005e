#pragma once

#include <opencv2/core.hpp>

#include "metrics/metrics.hpp"

namespace rgif::experiments {

/// A one-channel float frame, read where `motion` says that each pixel's point was in it. NaN where
/// that is unknown or outside.
cv::Mat followed(const cv::Mat& earlier, const cv::Mat& motion);

/// "flicker" and "change_left", and "mae" and "rmse" if the depth is known, for
/// `Frames::Kind::kRecording`.
Scores recording_scores(const cv::Mat& result, const Reference& reference);

}  // namespace rgif::experiments
