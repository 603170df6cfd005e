#pragma once

#include <opencv2/core.hpp>
#include <vector>

#include "depth/geometry/reprojection.hpp"
#include "rgif/camera.hpp"

namespace rgif {

/// Projects a camera's depth maps, or a scanner's points, into another camera's view.
///
/// Whether two points lie on one surface is judged by their parallax: how many pixels their
/// difference in depth moves one against the other. That needs no tolerance in metres, and with
/// no baseline nothing is hidden, as it should be.
class Registration {
 public:
  /// The cameras are fitted to their images.
  Registration(const Camera& from, Camera to, const Pose& pose, double units_per_metre);
  /// For a scanner, which has no pixels.
  Registration(Camera to, const Pose& pose, double units_per_metre);

  /// `depth` has NaN for holes. Points behind a nearer surface are left out, and what a nearer
  /// surface hid from the depth camera gets samples of the background beside it.
  /// A point at the rim of that surface stays if the guide, where there is one, shows another
  /// thing there. Throws an `InputError` if no point is in view.
  [[nodiscard]] Registered project(const cv::Mat_<float>& depth, const cv::Mat_<float>& confidence,
                                   const cv::Mat& guide = {}) const;
  /// The same for rows that begin with x, y and z, and a column of confidences.
  [[nodiscard]] Registered project_scan(const cv::Mat_<float>& scan,
                                        const cv::Mat_<float>& confidence,
                                        const cv::Mat& guide = {}) const;

 private:
  /// With every point as wide as its depth pixel.
  [[nodiscard]] ZBuffer z_buffer_of(const std::vector<ProjectedPoint>& points) const;
  [[nodiscard]] bool on_one_surface(const ProjectedPoint& point, const ProjectedPoint& other) const;
  /// Gives what the guide sees behind an object, and the depth camera did not, the background's
  /// points.
  void fill_disocclusions(const std::vector<ProjectedPoint>& points, const ZBuffer& z_buffer,
                          cv::Mat_<int>& sources) const;

  Reprojection to_guide_;
  cv::Mat_<cv::Vec2f> rays_;  ///< Of the depth camera's pixels.
};

}  // namespace rgif
