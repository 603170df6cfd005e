#pragma once

#include <optional>
#include <string>

#include "metrics/metrics.hpp"

namespace rgif::experiments {

/// A message if a depth map, of any size, seems to be in other units than the reference's truth:
/// where both are known, it is typically about twice as large or more, or half as large or less.
std::optional<std::string> unit_mismatch(const cv::Mat& depth, std::string_view name,
                                         const Reference& reference);

}  // namespace rgif::experiments
