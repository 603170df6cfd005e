#pragma once

#include "rgif/algorithm.hpp"
#include "rgif/smoother.hpp"

/// Prepare, run a method, finish: the one way from images as users have them to a result in their
/// units. RGIF's own `filter`, `upsample` and the rest, the commands, Python and the harness all
/// come through here, and differ only in the `Algorithm` that they bring.
namespace rgif {

/// The last step: takes a result on 0..255 to the input's units, with its alpha and its kept holes,
/// and adds the notes on how the input was read.
MethodResult finish(const Prepared& input, MethodResult result);

/// Runs any method on a picture. An empty guide means the picture guides itself.
MethodResult filter(Algorithm& method, const cv::Mat& target, const cv::Mat& guide,
                    const InputOptions& input = {});

/// The same, where a guide is required.
MethodResult denoise(Algorithm& method, const cv::Mat& noisy, const cv::Mat& guide,
                     const InputOptions& input = {});

/// Runs any method on a depth map. The result has the guide's size.
MethodResult upsample(Algorithm& method, const cv::Mat& depth, const cv::Mat& guide,
                      const InputOptions& input = {});

/// Runs any method on a mask, a flow field or any bands. The result has the guide's size.
MethodResult refine(Algorithm& method, const cv::Mat& field, const cv::Mat& guide,
                    const InputOptions& input = {});

/// The first three for a method that is only a function.
cv::Mat filter(const Smoother& method, const cv::Mat& target, const cv::Mat& guide,
               const InputOptions& input = {});
cv::Mat denoise(const Smoother& method, const cv::Mat& noisy, const cv::Mat& guide,
                const InputOptions& input = {});
cv::Mat upsample(const Smoother& method, const cv::Mat& depth, const cv::Mat& guide,
                 const InputOptions& input = {});

}  // namespace rgif
