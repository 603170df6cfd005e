#pragma once

#include <opencv2/core.hpp>

#include "depth/geometry/reprojection.hpp"

namespace rgif {

/// Projects rows that begin with x, y and z. A scan has no grid that says which points are
/// neighbours. They are those that Delaunay's triangulation joins in the scanner's own view, where
/// no point hides another.
Registered register_scan(const Reprojection& to_guide, const cv::Mat_<float>& scan,
                         const cv::Mat_<float>& confidence, const cv::Mat& guide);

}  // namespace rgif
