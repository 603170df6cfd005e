#pragma once

#include <optional>
#include <tuple>

#include "depth/geometry/registration.hpp"
#include "rgif/depth.hpp"

namespace rgif {

/// A frame in the guide's view.
struct GuideView {
  cv::Mat depth;
  InputOptions input;
  cv::Mat covered;  ///< Only after registration: where the sensor measured.
  Camera camera;
  double units_per_metre = 0;

  [[nodiscard]] bool is_registered() const { return !covered.empty(); }
};

double hole_share_of(const Prepared& prepared);

/// Whether it is a table of points in space, with a pose and no depth camera.
bool is_scan(const cv::Mat& depth_map, const Rig& rig);
/// Whether it is a scan or may be a list of pixels, so that not all its numbers are depths.
bool lists_points(const cv::Mat& depth_map, const Rig& rig);

/// Takes frames into the guide's view, and keeps the depth camera's rays between them.
class GuideViewer {
 public:
  /// Adds its remarks, and after registration the share of holes, to `result`.
  GuideView view_of(const cv::Mat& depth_map, const cv::Mat& guide, const InputOptions& input,
                    const DepthOptions& options, DepthResult& result);

 private:
  Registered project_map(const cv::Mat& depth_map, const cv::Mat& guide, const Rig& rig,
                         GuideView& view, DepthResult& result);

  std::optional<Registration> registration_;
  std::tuple<cv::Size, cv::Size, double> registered_for_;  ///< Depth size, guide size and unit.
};

}  // namespace rgif
