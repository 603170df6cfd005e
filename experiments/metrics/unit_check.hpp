#pragma once

#include <opencv2/core.hpp>
#include <optional>
#include <string>
#include <string_view>

namespace rgif::experiments {

struct Reference;

/// A message if a depth map, of any size, seems to be in other units than the reference's truth:
/// where both are known, it is the truth scaled by about 2 or more, up or down, or is typically 8
/// times as large or as small.
std::optional<std::string> unit_mismatch(const cv::Mat& depth, std::string_view name,
                                         const Reference& reference);

}  // namespace rgif::experiments
