#pragma once

#include <opencv2/core.hpp>
#include <vector>

#include "config/dataset_spec.hpp"

/// The ways to make an input that a dataset does not bring.
namespace rgif::experiments {

/// A smaller, noisy depth map. `holes` are the values that mark them. They add nothing to a sample;
/// one that is mostly hole becomes a hole, and noise never makes one.
cv::Mat degrade_depth(const cv::Mat& truth, cv::Size size, const Damage& damage,
                      const std::vector<double>& holes = {0});

cv::Mat degrade_picture(const cv::Mat& truth, const Damage& damage);

/// The left view's disparity in pixels, by OpenCV's semi-global matcher, with NaN for its holes.
/// The search reaches at least 8 pixels beyond the `greatest` disparity.
cv::Mat match_views(const cv::Mat& left, const cv::Mat& right, double greatest);

}  // namespace rgif::experiments
