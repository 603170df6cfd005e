#pragma once

#include <opencv2/core.hpp>

#include "rgif/plane.hpp"

namespace rgif::plus {

/// How far the jumps in depth lie beside the guide's edges and not on them, from 0 to 1. A
/// matcher's do, since its window fattens whatever is near. With few jumps, or a blank guide, it is
/// `expected`. A jump is a difference above `least_jump`; `guide` has the samples' size.
float misaligned_jumps(const cv::Mat& samples, const cv::Mat& confidence, const Planes& guide,
                       float least_jump, float expected);

}  // namespace rgif::plus
