#pragma once

#include <opencv2/core.hpp>
#include <optional>
#include <string>
#include <string_view>

namespace rgif::experiments {

struct Reference;

/// A message if a depth map, of any size, seems to be on another scale than the reference's truth.
/// Where both are known and scored, it is then inverted; or stretched to the range of a picture; or
/// the truth scaled by about 2 or more, up or down; or typically 8 times as large or as small.
std::optional<std::string> unit_mismatch(const cv::Mat& depth, std::string_view name,
                                         const Reference& reference);

/// The same for a picture, such as one from 0 to 1 against a truth from 0 to 255.
std::optional<std::string> brightness_mismatch(const cv::Mat& picture, const cv::Mat& truth);

}  // namespace rgif::experiments
