#pragma once

#include <opencv2/core.hpp>
#include <vector>

/// The push half of hole filling.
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

/// Moves each value of `fine` by 1 - trust towards the mean of the 4 x 4 values of `coarse` around
/// it, weighted by distance, by `coarse.trust`, and by 1 / (1 + colour distance / scale)^2.
void push_level(const PyramidLevel& coarse, float colour_scale, PyramidLevel& fine);

}  // namespace rgif::kernels
