#pragma once

#include "rgif/camera.hpp"
#include "rgif/prepare.hpp"

namespace rgif {

/// A depth map's measurements, told from its holes as `prepare_depth` does.
struct MeasuredDepth {
  cv::Mat_<float> values;      ///< NaN at holes.
  cv::Mat_<float> confidence;  ///< Empty unless the caller gave one.
  Range range;
  double hole_share = 0;
  std::vector<std::string> notes;
};
MeasuredDepth measured_depth(const cv::Mat& depth, const InputOptions& input);

double mean_of(const MeasuredDepth& measured);
double hole_share_of(const Prepared& prepared);

/// The rig's unit, the one that its camera's file states for integers, or the usual one for a map
/// of this OpenCV depth, with a note. Throws an `InputError` if there is no usual one, or if the
/// values speak against it.
double units_per_metre_of(const MeasuredDepth& measured, int type, const Rig& rig,
                          Remarks& remarks);

/// The value for a pixel that stays unknown, such that the result is read as its input was.
double hole_mark(const cv::Mat& depth, const InputOptions& input);

}  // namespace rgif
