#pragma once

#include <opencv2/core.hpp>

#include "rgif/units.hpp"

/// What a guide's numbers mean. `guide_range` and `normalised_guide` are defined beside this.
namespace rgif {

/// Of a 16-bit picture: 255, 1023, 4095 or 16383 if the pixels in `known` (empty: all) use only so
/// many bits, and else 65535. A dark picture that is taken for one of fewer bits is only smoothed
/// more gently, whereas the opposite mistake flattens it.
double white_of_bits(const cv::Mat& picture, const cv::Mat& known = {});

/// A guide as a viewer shows it, in finite floats on 0..255 and without a fourth channel. Integers
/// are not stretched, so the frames of a recording stay alike.
cv::Mat displayed_colours(const cv::Mat& guide);

}  // namespace rgif
