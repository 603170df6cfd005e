#pragma once

#include <opencv2/core.hpp>

#include "rgif/units.hpp"

/// What a guide's numbers mean. `guide_range` and `normalised_guide` are defined beside this.
namespace rgif {

/// Of a 16-bit picture: 255, 1023 or 4095 if it uses only so many of its bits, and else 65535.
double white_of_bits(const cv::Mat& picture);

/// A guide as a viewer shows it, in finite floats on 0..255 and without a fourth channel. Integers
/// are not stretched, so the frames of a recording stay alike.
cv::Mat displayed_colours(const cv::Mat& guide);

}  // namespace rgif
