#pragma once

#include <opencv2/core.hpp>

#include "core/base/fields.hpp"
#include "rgif/prepare.hpp"
#include "rgif/units.hpp"

namespace rgif::baselines {

/// For rivals whose thresholds are in pixels of disparity. Distances are taken to come from a
/// stereo camera that sees 70 degrees across, as a RealSense D400 does.
struct StereoCamera {
  double baseline = 0.05;
  double units_per_metre = 0;
};

/// `own`, and the camera's.
Fields with_camera_fields(Fields own, StereoCamera& camera);

/// Takes an input's samples to disparity, and disparities back. Values that are not all positive
/// are no distances, and are taken as they are.
class Disparity {
 public:
  Disparity(const Prepared& input, const StereoCamera& camera);

  /// NaN at the holes.
  [[nodiscard]] cv::Mat_<float> measured() const;
  /// The NaNs of a map of the samples' size take the values that the holes were prepared with.
  [[nodiscard]] cv::Mat completed(const cv::Mat& disparity) const;
  /// On the input's 0..255.
  [[nodiscard]] cv::Mat levels(const cv::Mat& disparity) const;

 private:
  Range range_;
  cv::Mat confidence_;
  cv::Mat filled_;
  double product_ = 0;  ///< Of distance and disparity; 0 if the values are disparities.
};

}  // namespace rgif::baselines
