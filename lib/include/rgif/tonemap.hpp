#pragma once

#include <array>

#include "rgif/algorithm.hpp"
#include "rgif/smoother.hpp"

namespace rgif {

struct TonemapOptions {
  double exposure = 0;      ///< In stops.
  double saturation = 0.6;  ///< 0 is grey; 1 keeps the input's colour ratios.
  /// Gains on log luminance. The result is display-encoded, so 1 / 2.2 keeps a layer's contrast.
  std::array<double, 3> detail_gains{0.8, 0.5, 0.4};  ///< Fine to coarse.
  double base_gain = 0.2;
  Smoother smoother;  ///< Empty: RGIF with `presets::gentle_tonemap`.
};

/// Farbman's multi-scale tone mapping: three detail layers of log luminance over a compressed base.
/// Takes linear radiance (grey, BGR or BGRA) and returns display-ready floats in 0..1.
cv::Mat tonemap(const cv::Mat& radiance, const TonemapOptions& options);
/// Without options it is `tonemap_plus`, which `rgif::core` alone lacks.
cv::Mat tonemap(const cv::Mat& radiance);

/// The same with any method, in place of `options.smoother`.
MethodResult tonemap(Algorithm& method, const cv::Mat& radiance, const TonemapOptions& options);

/// The colour channels as positive, finite floats scaled to a bright end near 1. Zeros, negative
/// values and NaN become the darkest useful value, and infinity the brightest.
cv::Mat usable_radiance(const cv::Mat& radiance);

/// A tone mapper's result, clipped to 0..1, with the radiance's alpha channel if it has one.
cv::Mat display_ready(const cv::Mat& mapped, const cv::Mat& radiance);

}  // namespace rgif
