#pragma once

#include "rgif/minimise.hpp"
#include "rgif/prepare.hpp"

/// RGIF on images of any type. Results are unrounded floats in the input's units.
namespace rgif {

/// Filters `target` with the help of `guide`, which has its size. An empty guide means the target
/// guides itself.
Result filter(const cv::Mat& target, const cv::Mat& guide, const Options& options = {},
              const InputOptions& input = {});

/// Enlarges a depth map to its guide's size, removes its noise and fills its holes.
/// Without options, they follow the factor, the noise and the density of the samples; for noise
/// like the paper's, they are `presets::depth`.
Result upsample(const cv::Mat& depth, const cv::Mat& guide,
                const std::optional<Options>& options = {}, const InputOptions& input = {});

}  // namespace rgif
