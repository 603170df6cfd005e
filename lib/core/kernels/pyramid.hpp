#pragma once

#include <algorithm>
#include <opencv2/core.hpp>
#include <vector>

#include "rgif/plane.hpp"

/// The two halves of hole filling.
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

/// Sets `coarse`, of half the size rounded up, to area means of `fine`. Its trust is four times the
/// mean, up to 1. Values and colours are weighted by trust, and by 1 / (1 + d / scale)^2, with d
/// the squared distance of a colour from the coarse appearance there: a cell that holds two
/// surfaces takes the one that looks like most of it, and not their mean.
void pull_level(const PyramidLevel& fine, float colour_scale, PyramidLevel& coarse);

/// Moves each value of `fine` by 1 - trust towards the mean of the 4 x 4 values of `coarse` around
/// it, weighted by distance, by `coarse.trust`, and by 1 / (1 + colour distance / scale)^2.
void push_level(const PyramidLevel& coarse, float colour_scale, PyramidLevel& fine);

}  // namespace rgif::kernels
