#pragma once

#include "rgif/smoother.hpp"

/// Prepare, smooth, restore: the one way from images as users have them to a result in their
/// units. RGIF's own `filter`, `upsample` and the rest, the commands, Python and the harness all
/// come through here, and differ only in the `Smoother` that they bring.
namespace rgif {

/// Runs any method on a picture. An empty guide means the picture guides itself.
cv::Mat filter(const Smoother& method, const cv::Mat& target, const cv::Mat& guide,
               const InputOptions& input = {});

/// The same, where a guide is required.
cv::Mat denoise(const Smoother& method, const cv::Mat& noisy, const cv::Mat& guide,
                const InputOptions& input = {});

/// Runs any method on a depth map. The result has the guide's size.
cv::Mat upsample(const Smoother& method, const cv::Mat& depth, const cv::Mat& guide,
                 const InputOptions& input = {});

}  // namespace rgif
