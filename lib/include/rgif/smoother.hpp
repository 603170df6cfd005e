#pragma once

#include <functional>

#include "rgif/prepare.hpp"

namespace rgif {

/// Any edge-preserving filter, for applications that split a picture into layers. It returns the
/// smoothed `input.problem.target`, on 0..255. Tone mapping asks for layers 0, 1 and 2, each
/// smoother than the last; detail enhancement asks for layer 0.
using Smoother = std::function<cv::Mat(const Prepared& input, int layer)>;

}  // namespace rgif
