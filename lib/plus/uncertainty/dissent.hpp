#pragma once

#include <opencv2/core.hpp>

namespace rgif::plus {

/// The mean of |depth_j - depth_i| over pixels j within `radius` of i, weighted by how alike they
/// are in the guide. It is large where a pixel could as well belong to another surface. Both images
/// hold floats, and have one size.
cv::Mat dissent_within(const cv::Mat& depth, const cv::Mat& guide, float radius);

}  // namespace rgif::plus
