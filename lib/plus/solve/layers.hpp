#pragma once

#include <functional>
#include <opencv2/core.hpp>
#include <optional>

#include "rgif/prepare.hpp"

/// A sky or a renderer's background can lie so far off that, on one scale with it, the scene would
/// be flat. Then each is solved on a scale of its own, and a third solve says which pixel is whose.
namespace rgif::plus {

/// A magnitude, in the input's units, within a wide gap that parts the known values; or nothing.
std::optional<double> background_threshold(const Prepared& input);

/// `solve` takes a prepared input to a result on its 0..255 scale. It sees the scene last.
cv::Mat solve_in_layers(const Prepared& input, double threshold,
                        const std::function<cv::Mat(const Prepared&)>& solve);

}  // namespace rgif::plus
