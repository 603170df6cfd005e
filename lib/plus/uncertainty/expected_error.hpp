#pragma once

#include <opencv2/core.hpp>

#include "rgif/prepare.hpp"

/// A pixel's expected absolute error is a sum over a few causes, such as noise and a hole,
///
///     error = sum over causes of  factor * product over signs of  sign^power
///
/// The powers of the signs that are depths sum to 1, so the error is in the depth's own unit.
namespace rgif::plus {

/// For a `result` that any method made from `input`. Both it and the error are on 0..255.
cv::Mat expected_error(const Prepared& input, const cv::Mat& result);

}  // namespace rgif::plus
