#pragma once

#include <opencv2/core.hpp>
#include <string>
#include <vector>

namespace rgif {

struct HoleMarks {
  std::vector<double> values;
  /// A note on a customary mark that was kept as a distance, or empty.
  std::string doubt;
};

/// The values that mark holes in a one-channel depth map, judged from the map alone.
/// docs/files.md gives the rules.
HoleMarks find_hole_marks(const cv::Mat& depth);

}  // namespace rgif
