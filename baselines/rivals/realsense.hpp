#pragma once

#include "rivals/disparity.hpp"

/// The filters that librealsense recommends, written from its documentation and not checked against
/// its program. They work on disparity, and their `delta` is in 1/32 of a pixel.
namespace rgif::baselines {

struct RealSenseOptions {
  int iterations = 2;
  double alpha = 0.5;
  double delta = 20;
  StereoCamera camera;
  std::size_t memory_limit = 0;  ///< Bytes for the whole process; 0 takes the machine's.

  void validate() const { validate_fields(*this); }
};

inline Fields fields_of(RealSenseOptions& options) {
  return with_camera_fields(
      {{"iterations", &options.iterations, 0, 20, "passes along the rows and the columns"},
       {"alpha", &options.alpha, 0.001, 1, "weight of a sample against those before it"},
       {"delta", &options.delta, 0.01, 1e6, "the least step that is an edge, in 1/32 pixel"}},
      options.camera);
}

/// The chain for one frame: a domain-transform filter, and holes from the farthest neighbour. It
/// has no guide, and a smaller input is enlarged bicubically.
cv::Mat realsense_chain(const Prepared& input, const RealSenseOptions& options);

struct RunningMeanOptions {
  double alpha = 0.4;
  double delta = 20;
  StereoCamera camera;

  void validate() const { validate_fields(*this); }
};

inline Fields fields_of(RunningMeanOptions& options) {
  return with_camera_fields(
      {{"alpha", &options.alpha, 0.001, 1, "weight of a frame against those before it"},
       {"delta", &options.delta, 0.01, 1e6, "the least change that is motion, in 1/32 pixel"}},
      options.camera);
}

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
