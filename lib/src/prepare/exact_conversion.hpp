#pragma once

#include <algorithm>
#include <opencv2/core.hpp>

namespace rgif {

/// As `convertTo`, which on arm64 takes 32-bit integers to doubles by way of floats.
inline void convert_exactly(const cv::Mat& image, cv::Mat& result, int depth) {
  if (image.depth() != CV_32S || depth != CV_64F) return image.convertTo(result, depth);
  result.create(image.size(), CV_64FC(image.channels()));
  for (int y = 0; y < image.rows; ++y)
    std::copy_n(image.ptr<int>(y), image.cols * image.channels(), result.ptr<double>(y));
}

}  // namespace rgif
