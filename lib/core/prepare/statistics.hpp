#pragma once

#include <cfloat>
#include <opencv2/core.hpp>

#include "rgif/units.hpp"

/// Order statistics of an image of any type, fast enough for video. A mask has one byte a pixel,
/// and an empty one means every pixel. NaN and infinity never count.
namespace rgif {

/// The least and greatest value inside `within`, ends included. With none, `low` is above `high`.
/// Denormal numbers count as 0, as everywhere under `parallel_for`.
Range extremes(const cv::Mat& image, const cv::Mat& mask, Range within = {-DBL_MAX, DBL_MAX});

struct Spread {
  Range all;  ///< The `extremes`.
  /// The 1st and 99th percentile. Past four million values they come from a sample of the rows.
  Range central;
  Range robust;  ///< See `robust_range`.
};

Spread spread_of(const cv::Mat& image, const cv::Mat& mask);

/// As `convertTo`, which on arm64 takes 32-bit integers to doubles by way of floats.
void convert_exactly(const cv::Mat& image, cv::Mat& result, int depth);

}  // namespace rgif
