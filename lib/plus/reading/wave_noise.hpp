#pragma once

#include <opencv2/core.hpp>

#include "plus/reading/shared_noise.hpp"

/// The size of waves, from the variogram. With s(l) the noise that second differences show at lag
/// l,
///
///     sigma^2 = sum over l = 1, 2, 4 ... 32 of  gate(l) (s(l)^2 - s(l / 2)^2)
///
/// Noise is the same all over a surface, and levels off with the lag. Shape is in places, and grows
/// with the lag's square. The gate closes for good at the first lag that looks like shape, and is
/// open only up to the last lag at which s has levelled off. Grain, which levels off at once, needs
/// to stand out of the white noise less than longer waves do.
namespace rgif::plus {

/// `samples` has a guess in its holes, and a typical sample is `typical` from the sensor's zero.
/// Resampling blurs a scene's fine detail into something like this noise, so samples that are
/// `resampled` have to show it more clearly.
SharedNoise measure_waves(const cv::Mat& samples, const cv::Mat& confidence, float scatter,
                          float typical, bool resampled);

}  // namespace rgif::plus
