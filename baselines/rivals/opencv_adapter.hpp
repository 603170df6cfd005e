#pragma once

#include <cstddef>
#include <functional>
#include <opencv2/core.hpp>
#include <string_view>

#include "rgif/problem.hpp"

/// For the rivals that are taken from OpenCV as they are. Only types are converted: targets stay
/// floats, and guides go to 8 bits where OpenCV takes nothing else.
namespace rgif::baselines {

cv::Mat eight_bit_guide(const Problem& problem);

/// Calls `filter` with what OpenCV can take. Several of its filters divide by the image's spread,
/// index past a tiny image, or know only one and three channels.
cv::Mat through_opencv(const Problem& problem,
                       const std::function<void(const Problem&, cv::Mat&)>& filter);

/// What that takes, if the filter holds `images` channels of floats with a border of `rim` pixels.
/// The counts are from measured peaks.
double opencv_bytes(const Problem& problem, int images, int rim);
void require_opencv_fits(std::string_view method, const Problem& problem, int images, int rim,
                         std::size_t memory_limit);

}  // namespace rgif::baselines
