#pragma once

#include <opencv2/core.hpp>

/// Random ingredients of generated scenes. Each draws from `random` in a fixed order.
namespace rgif::experiments {

cv::Scalar random_colour(cv::RNG& random, double low = 30, double high = 225);
cv::Point2d random_point(cv::RNG& random, cv::Size size);

/// 255 inside a rotated ellipse, box or triangle of about this radius.
cv::Mat random_shape(cv::RNG& random, cv::Size size, cv::Point2d centre, double radius);

/// Stripes, checks or blotches in -1..1, as floats.
cv::Mat random_pattern(cv::RNG& random, cv::Size size, double period);

cv::Mat gaussian_noise(cv::RNG& random, cv::Size size, int channels, double sigma);

/// A one-channel image, repeated three times.
cv::Mat as_colour(const cv::Mat& grey);

}  // namespace rgif::experiments
