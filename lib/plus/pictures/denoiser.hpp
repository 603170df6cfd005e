#pragma once

#include <opencv2/core.hpp>
#include <optional>

namespace rgif::plus {

struct Denoised {
  cv::Mat image;
  double sigma = 0;  ///< At the picture's median brightness.
  cv::Point2d guide_shift;
};

/// Both images are floats on 0..255, of one size. The guide may be empty. Without `sigma`, the
/// noise is read from the picture.
Denoised denoise_picture(const cv::Mat& noisy, const cv::Mat& guide, std::optional<double> sigma);

/// What that holds at its peak.
double denoising_bytes(cv::Size size, int channels);

}  // namespace rgif::plus
