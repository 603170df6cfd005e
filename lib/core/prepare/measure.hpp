#pragma once

#include "rgif/prepare.hpp"

/// Tells an input's measurements from its holes, and takes them to 0..255. That is the first half
/// of preparing it: `problem` stays empty, and the holes of `samples` are not filled.
namespace rgif {

/// A `guide` of floats in 0..255, if there is one yet, helps to tell an outlier from a small
/// object.
Prepared measure_depth(const cv::Mat& depth, const InputOptions& input, const cv::Mat& guide = {});
Prepared measure_picture(const cv::Mat& picture, const InputOptions& input);
/// The same where no band is alpha.
Prepared measure_bands(const cv::Mat& picture, const InputOptions& input);

}  // namespace rgif
