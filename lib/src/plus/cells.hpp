#pragma once

#include <algorithm>
#include <opencv2/imgproc.hpp>

#include "prepare/map_rows.hpp"
#include "prepare/sampler.hpp"

/// Between planes of pixels and coarse maps of cells.
namespace rgif::plus {

inline cv::Size cells_of(cv::Size pixels, float side) {
  return {std::max(1, cvRound(pixels.width / side)), std::max(1, cvRound(pixels.height / side))};
}

/// The rows of `pixels` are padded, as a plane's are.
inline cv::Mat cell_means(const cv::Mat& pixels, cv::Size cells) {
  return Sampler(Sampling::kArea, cells, pixels.size()).sample(pixels);
}

inline void enlarge(const cv::Mat& cells, Plane& pixels) {
  cv::resize(cells, pixels.view(), pixels.grid().size, 0, 0, cv::INTER_LINEAR);
}

}  // namespace rgif::plus
