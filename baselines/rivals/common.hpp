#pragma once

#include <cstddef>
#include <functional>
#include <opencv2/core.hpp>
#include <vector>

#include "rgif/plane.hpp"
#include "rgif/prepare.hpp"
#include "rgif/stencil_system.hpp"

/// What several rivals share. All rivals take and return floats on 0..255. Before it works, each
/// counts the planes and images that it holds at its peak, and refuses what would not fit;
/// tests/every_rival_test.cpp compares those counts with measured peaks.
namespace rgif::baselines {

/// A guide as three channels with the same mean squared differences: grey is repeated, and any
/// other count is averaged first.
cv::Mat three_channels(const cv::Mat& guide);
cv::Mat channel_mean(const cv::Mat& image);

/// Applies a one-channel filter to each channel.
cv::Mat per_channel(const cv::Mat& image, const std::function<cv::Mat(const cv::Mat&)>& filter);

/// The low-resolution samples on the full-size grid: each at its cell's centre, shared among the
/// pixels that touch it. `weight` is P, and `weighted` is P times the samples.
struct SparseSamples {
  cv::Mat weight;
  cv::Mat weighted;
};
SparseSamples sparse_samples(const Prepared& input);

/// The difference from each pixel to its right (axis 0) or lower (axis 1) neighbour; 0 at the end.
cv::Mat forward_difference(const cv::Mat& image, int axis);

/// Sets a system's weights from one image for each of its neighbours.
void set_weight_images(StencilSystem& system, const std::vector<cv::Mat>& weights);

/// A system's weights, and the rows of floats from which `set_weights` packs them.
double weighing_bytes(const Grid& grid, std::size_t neighbours);

}  // namespace rgif::baselines
