#pragma once

#include <opencv2/core.hpp>

namespace rgif::plus {

/// What the runs of samples across depth jumps look like. Both are 0 without jumps.
struct EdgeProfiles {
  /// How often the sample before a jump leans towards it, less how often it overshoots away from
  /// it, in -1..1. Only a kernel with negative lobes overshoots.
  float lean = 0;
  /// The share of a jump that its largest step makes, less the 0.7 that means over cells give.
  /// Point samples go from one surface straight to the next, which gives 0.3.
  float abruptness = 0;
};

/// From runs along the rows and the columns, both ways. `noise` is the samples' deviation.
EdgeProfiles edge_profiles(const cv::Mat& samples, const cv::Mat& confidence, float noise);

}  // namespace rgif::plus
