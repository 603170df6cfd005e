#pragma once

#include <opencv2/core.hpp>

#include "rgif/plane.hpp"

namespace rgif::plus {

/// A scanner that sits apart from the camera sees far points that the camera sees covered. They
/// show as samples with much nearer ones on all sides. Returns `confidence` with 0 for those,
/// unless the guide shows a gap: then they look like other far samples, and unlike the near ones.
/// `nearness` is in proportion to inverse depth; `spacing` is the samples', in pixels.
cv::Mat without_occluded(const cv::Mat& nearness, const cv::Mat& confidence, const Planes& guide,
                         float spacing);

}  // namespace rgif::plus
