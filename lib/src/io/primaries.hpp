#pragma once

#include <opencv2/core.hpp>
#include <optional>

namespace rgif {

/// CIE x and y of a linear RGB space.
struct Primaries {
  cv::Point2d red;
  cv::Point2d green;
  cv::Point2d blue;
  cv::Point2d white;
  std::optional<cv::Point2d> neutral;  ///< What should look grey, if the file says.
};

/// Converts linear BGR or BGRA floats to the primaries and white of Rec. 709 and sRGB, in place.
/// Colours outside that gamut get negative values. False if it has those already.
bool convert_to_rec709(cv::Mat& image, const Primaries& primaries);

}  // namespace rgif
