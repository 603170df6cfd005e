#pragma once

#include <functional>
#include <opencv2/core.hpp>
#include <vector>

#include "depth/geometry/reprojection.hpp"

namespace rgif {

/// The points that make up the z-buffer's surface at a pixel, where that surface may end between
/// them; none where it is beyond doubt.
using OccludersAt = std::function<std::vector<int>(cv::Point)>;

/// Which point each pixel takes its sample from; -1 for none. Points behind the z-buffer's surface
/// are left out. Throws an `InputError` if no point is in view.
cv::Mat_<int> visible_points(const Reprojection& to_guide,
                             const std::vector<ProjectedPoint>& points, const ZBuffer& z_buffer,
                             const cv::Mat& guide, const OccludersAt& occluders_at);

}  // namespace rgif
