#pragma once

#include <opencv2/core.hpp>

#include "metrics/metrics.hpp"

namespace rgif::experiments {

/// A result beside its truth, both as doubles that are 0 where the truth is not `known`.
struct ImagePair {
  cv::Mat result;
  cv::Mat truth;
  cv::Mat known;
};

/// The metrics that only depth has, in the files' units. `level` is 1/255 of the truth's range.
/// The reference's images have the comparison's size, or are ignored.
Scores depth_scores(const ImagePair& compared, const Reference& reference, double level);

}  // namespace rgif::experiments
