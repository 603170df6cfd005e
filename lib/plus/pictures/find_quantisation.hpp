#pragma once

#include <opencv2/core.hpp>
#include <optional>

#include "rgif/quantisation.hpp"

namespace rgif::plus {

/// Reads a JPEG's grid and steps from its decoded pixels, which are floats on 0..255: on the right
/// grid, each coefficient lies near a multiple of its step. Nothing if there is no such grid.
std::optional<Quantisation> find_quantisation(const cv::Mat& picture);

}  // namespace rgif::plus
