#pragma once

#include <opencv2/core.hpp>

#include "plus/pictures/picture_noise.hpp"

namespace rgif::plus {

/// Noise that was clipped at 0 or 255 lifts the shadows and dims the highlights, and so does its
/// mean, which `denoised` is. Takes that bias out, at each end at which `noisy` was clipped.
void remove_clipping_bias(const cv::Mat& noisy, const PictureNoise& noise, cv::Mat& denoised);

}  // namespace rgif::plus
