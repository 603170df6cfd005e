#pragma once

#include <opencv2/core.hpp>

#include "rgif/camera.hpp"

/// Between pixels and rays. A ray is the (x, y) of its point at z = 1. A lens whose direction
/// goes by its stream is taken to lead from ray to pixel.
namespace rgif {

/// The ray through each pixel of `camera.size`; NaN where the lens model has none.
cv::Mat_<cv::Vec2f> pixel_rays(const Camera& camera);

/// Where rays land in the image. Both are one row.
cv::Mat_<cv::Vec2f> pixels_of_rays(const Camera& camera, const cv::Mat_<cv::Vec2f>& rays);

/// The length of the ray at which the distortion polynomial turns back. A ray beyond it is far out
/// of view, and yet would land in the image.
double widest_ray(const Camera& camera);

}  // namespace rgif
