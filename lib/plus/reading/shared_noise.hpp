#pragma once

#include <opencv2/core.hpp>

/// Noise that neighbouring samples share. With s(l) the noise that second differences show at lag
/// l,
///
///     sigma^2 = sum over l = 1, 2, 4 ... 32 of  gate(l) (s(l)^2 - s(l / 2)^2)
///
/// Noise is the same all over a surface, and levels off with the lag. Shape is in places, and grows
/// with the lag's square. The gate closes for good at the first lag that looks like shape, and is
/// open only up to the last lag at which s has levelled off.
namespace rgif::plus {

struct SharedNoise {
  float sigma = 0;
  float length = 0;  ///< The mean lag at which it appears, in cells of the samples' grid.
  float weight = 0;  ///< From 0 if it is in doubt or drowned in white noise, to 1.
};

/// `samples` has a guess in its holes, and a typical sample is `typical` from the sensor's zero.
/// Resampling blurs a scene's fine detail into something like this noise, so samples that are
/// `resampled` have to show it more clearly.
SharedNoise measure_waves(const cv::Mat& samples, const cv::Mat& confidence, float scatter,
                          float typical, bool resampled);

/// Rounding to whole steps makes terraces, which look free of noise: most neighbours are equal, and
/// the rest are one step apart, at many levels. This gives the noise that they stand for.
SharedNoise measure_rounding(const cv::Mat& samples, const cv::Mat& confidence);

/// From 0 to 1: how clearly the steps grow with the square of the value, as they do in distances
/// made from rounded disparities. Every sample must lie above `origin`.
float steps_grow(const cv::Mat& samples, const cv::Mat& confidence, float origin);

/// From 0 to 1: how clearly neighbours are equal or one step apart, and nothing else.
float only_single_steps(const cv::Mat& samples, const cv::Mat& confidence);

}  // namespace rgif::plus
