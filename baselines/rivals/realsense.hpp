#pragma once

#include <cstddef>
#include <opencv2/core.hpp>

#include "core/base/fields.hpp"
#include "rgif/prepare.hpp"
#include "rivals/disparity.hpp"

/// An APPROXIMATION of the filters that librealsense recommends: they are written from its
/// documentation, and not checked against its program. Both are the exponential mean
///
///     u_n = alpha f_n + (1 - alpha) u_n-1,   or f_n after a step of `delta` or more,
///
/// the one along rows and columns (a domain transform, Gastal and Oliveira 2011), the other over
/// frames. They take one channel and no guide, and work on disparity, in 1/32 of a pixel.
namespace rgif::baselines {

struct RealSenseOptions {
  int iterations = 2;
  double alpha = 0.5;
  double delta = 20;
  StereoCamera camera;
  std::size_t memory_limit = 0;  ///< Bytes for the whole process; 0 takes the machine's.

  void validate() const;
};

Fields fields_of(RealSenseOptions& options);

/// The chain for one frame: a domain-transform filter, and holes from the farthest neighbour. It
/// has no guide, and a smaller input is enlarged bicubically.
cv::Mat realsense_chain(const Prepared& input, const RealSenseOptions& options);

struct RunningMeanOptions {
  double alpha = 0.4;
  double delta = 20;
  StereoCamera camera;

  void validate() const;
};

Fields fields_of(RunningMeanOptions& options);

/// The filter over time, for frame after frame. A hole keeps its last value if it was measured in
/// two of the last four frames.
class RunningMean {
 public:
  /// The samples on the input's 0..255, with NaN at the holes that are left.
  cv::Mat add(const Prepared& input, const RunningMeanOptions& options);

 private:
  cv::Mat_<float> mean_;
  cv::Mat_<uchar> measured_;  ///< A bit for each frame, the latest lowest.
};

}  // namespace rgif::baselines
