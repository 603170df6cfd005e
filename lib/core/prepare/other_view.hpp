#pragma once

#include <opencv2/core.hpp>

#include "rgif/error.hpp"

namespace rgif {

class OtherView : public InputError {
 public:
  using InputError::InputError;
};

/// Throws `OtherView` if the map's edges match the guide's far better under a zoom or a large
/// shift than as they lie, as those of a camera with another field of view do. Edges that match
/// nowhere prove nothing, since a guide may be dark. `samples` and `guide` are floats on 0..255.
void require_one_view(const cv::Mat& samples, const cv::Mat& confidence, const cv::Mat& guide);

}  // namespace rgif
