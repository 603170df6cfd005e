#pragma once

#include <filesystem>

#include "rgif/camera.hpp"

namespace rgif {

/// In the guide's frame, row by row: x right, y down, z forward.
struct PointCloud {
  std::vector<cv::Vec3f> points;   ///< In metres.
  std::vector<cv::Vec3b> colours;  ///< Red, green, blue.
};

/// A point for each pixel of `known` (empty: all) whose depth is positive and finite. The depth,
/// the guide and `camera.size` have one size. `DepthOptions::cloud` does this for a result.
PointCloud unproject(const cv::Mat& depth, const cv::Mat& known, const cv::Mat& guide,
                     const Camera& camera, double units_per_metre);

/// Writes a binary PLY file, atomically.
void write_ply(const std::filesystem::path& path, const PointCloud& cloud);

}  // namespace rgif
