#pragma once

#include <algorithm>
#include <opencv2/core.hpp>
#include <vector>

#include "rgif/plane.hpp"

namespace rgif::kernels {

/// Planes of one pyramid level. Values and colours are means over the known pixels, and the
/// appearance is the guide's mean over all. Each plane can be read `kPyramidMargin` rows and
/// 2 `kBlock` columns past its border, where it holds 0.
struct PyramidLevel {
  cv::Mat trust;
  std::vector<cv::Mat> values;
  std::vector<cv::Mat> colours;
  std::vector<cv::Mat> appearance;
};
inline constexpr int kPyramidMargin = 2;

/// Row `y` of a level's plane, to be written. Its margin, which is also the left one of the next
/// row, is cleared first.
inline float* begin_row(cv::Mat& plane, int y) {
  auto* row = plane.ptr<float>(y);
  std::fill_n(row + plane.cols, 2 * kBlock, 0.0F);
  return row;
}

}  // namespace rgif::kernels
