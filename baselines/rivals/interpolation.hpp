#pragma once

#include <cstddef>
#include <opencv2/core.hpp>

#include "rgif/prepare.hpp"

/// The two interpolations that ignore the guide, for one channel of samples f on a grid or
/// scattered over one. A sample is a pixel whose confidence is above 0.
///
///     nearest:  u_p = f_q, for the sample q that is nearest to p
///     linear:   u_p = sum_q b_q(p) f_q, with barycentric weights b in p's Delaunay triangle
namespace rgif::baselines {

/// Each pixel takes the value of the nearest sample. Distances are OpenCV's 5 x 5 chamfer ones,
/// which are within 2% of the Euclidean.
cv::Mat nearest_interpolation(const Prepared& input, std::size_t memory_limit = 0);

/// Holes are filled linearly over the samples' Delaunay triangles, and by the nearest sample
/// outside them. That grid is then enlarged bilinearly.
cv::Mat linear_interpolation(const Prepared& input, std::size_t memory_limit = 0);

/// Each of the `holes` takes the value of the nearest pixel that is none. An empty mask has no
/// hole.
cv::Mat_<float> filled_by_nearest(const cv::Mat_<float>& samples, const cv::Mat_<uchar>& holes);

}  // namespace rgif::baselines
