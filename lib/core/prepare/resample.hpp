#pragma once

#include <opencv2/core.hpp>

namespace rgif {

/// Bicubic resampling of a float image as MATLAB's imresize does it: a = -0.5, pixel centres
/// aligned, mirrored border, and a widened kernel when shrinking. OpenCV's has a = -0.75, which
/// amplifies noise and is not what the literature's figures use.
cv::Mat resize_bicubic(const cv::Mat& image, cv::Size size);

/// The mean over each cell, for any number of channels. At its own size, the image itself.
cv::Mat resize_area(const cv::Mat& image, cv::Size size);

/// The pixel of `from` that holds the centre of pixel `index` of `to`, along one axis.
inline int nearest_index(int index, int to, int from) {
  return static_cast<int>((2L * index + 1) * from / (2L * to));
}

/// Nearest-neighbour resampling of any image, with pixel centres aligned.
cv::Mat resize_nearest(const cv::Mat& image, cv::Size size);

}  // namespace rgif
