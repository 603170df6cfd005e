#pragma once

#include "rgif/algorithm.hpp"
#include "rgif/smoother.hpp"

namespace rgif {

struct EnhanceOptions {
  /// The gain of faint detail: 1 changes nothing, 0 smooths. Strong detail gains less.
  double amount = 3;
  Smoother smoother;  ///< Empty: RGIF with `presets::enhance`.
};

/// Floats in the input's units, with its alpha channel.
struct Enhanced {
  cv::Mat image;
  cv::Mat base;
};

/// Splits CIELAB lightness into a base and a detail layer, and boosts the detail.
Enhanced enhance(const cv::Mat& picture, const EnhanceOptions& options,
                 const InputOptions& input = {});

/// Without options it is `enhance_plus`, which `rgif::core` alone lacks.
Enhanced enhance(const cv::Mat& picture);
/// The same with any method. The base layer is the summary's image "base".
MethodResult enhance(Algorithm& method, const cv::Mat& picture, double amount,
                     const InputOptions& input = {});

}  // namespace rgif
