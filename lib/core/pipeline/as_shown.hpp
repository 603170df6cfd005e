#pragma once

#include <functional>
#include <opencv2/core.hpp>

#include "rgif/algorithm.hpp"
#include "rgif/prepare.hpp"

namespace rgif {

/// Runs `work` on a picture as a viewer would see it, as far as the method's abilities ask for
/// that, and takes its result and its base layer back to the picture's units.
MethodResult run_as_shown(
    const Abilities& abilities, const cv::Mat& picture, InputOptions input,
    const std::function<MethodResult(const cv::Mat&, const InputOptions&)>& work);

}  // namespace rgif
