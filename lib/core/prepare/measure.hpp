#pragma once

#include "rgif/prepare.hpp"

/// Tells an input's measurements from its holes, and takes them to 0..255. That is the first half
/// of preparing it: `problem` stays empty, and the holes of `samples` are not filled.
namespace rgif {

/// A `guide` of floats in 0..255, if there is one yet, helps to tell an outlier from a small
/// object.
Prepared measure_depth(const cv::Mat& depth, const InputOptions& input, const cv::Mat& guide = {});
Prepared measure_picture(const cv::Mat& picture, const InputOptions& input);

struct HoleMarks {
  std::vector<double> values;
  /// A note on a customary mark that was kept as a distance, or empty.
  std::string doubt;
};

/// The values that mark holes in a one-channel depth map, judged from the map alone.
/// docs/files.md gives the rules.
HoleMarks find_hole_marks(const cv::Mat& depth);

/// 255 at the known samples that lie more than half the range outside 0..255, and stand alone. Each
/// is judged among the eight known samples nearest to it, however far off those are. It stays if
/// three of them are as far out; or if one is, and the guide shows the two as a thing apart.
/// With an empty guide, one is enough: a later call with the guide can still drop it.
cv::Mat lone_outliers(const cv::Mat& samples, const cv::Mat& known, const cv::Mat& guide);

/// The second half. Given a depth map's samples, their confidence and the guide, fills the samples'
/// holes and sets the problem's target and confidence at the guide's size.
void fill_and_enlarge(Prepared& prepared);

}  // namespace rgif
