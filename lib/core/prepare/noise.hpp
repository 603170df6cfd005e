#pragma once

#include <opencv2/core.hpp>

namespace rgif {

/// The standard deviation of white noise in a one-channel float image that is mostly smooth, from
/// the median response to a filter that cancels planes and straight edges along either axis.
/// Pixels of zero confidence, and their neighbours, do not count. 0 if nothing does.
double estimate_noise(const cv::Mat& image, const cv::Mat& confidence = {});

/// The same, from the quarter of the 3 x 3 windows that are nearest to a plane. It scatters more,
/// but a small map that is full of edges does not pass for a noisy one.
double noise_between_edges(const cv::Mat& image, const cv::Mat& confidence);

}  // namespace rgif
