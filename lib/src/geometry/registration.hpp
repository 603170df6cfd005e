#pragma once

#include "rgif/camera.hpp"

namespace rgif {

/// A depth map as the guide's camera sees it. All have the guide's size.
struct Registered {
  cv::Mat_<float> samples;     ///< Scattered, as z in the guide's frame; NaN between them.
  cv::Mat_<float> confidence;  ///< Empty if the input has none.
  cv::Mat seen;                ///< 255 where the depth camera measured the surface.
};

/// Projects depth maps of one camera into another's view.
///
/// Whether two points lie on one surface is judged by their parallax: how many pixels their
/// difference in depth moves one against the other. That needs no tolerance in metres, and with
/// no baseline nothing is hidden, as it should be.
class Registration {
 public:
  /// The cameras are fitted to their images.
  Registration(const Camera& from, Camera to, const Pose& pose, double units_per_metre);

  /// `depth` has NaN for holes. Points behind a nearer surface are left out, and what a nearer
  /// surface hid from the depth camera gets samples of the background beside it.
  /// Throws an `InputError` if no point is in view.
  [[nodiscard]] Registered project(const cv::Mat_<float>& depth,
                                   const cv::Mat_<float>& confidence) const;

 private:
  struct Point;
  struct Cover;
  [[nodiscard]] std::vector<Point> moved_points(const cv::Mat_<float>& depth) const;
  [[nodiscard]] Cover cover_of(const std::vector<Point>& points) const;
  /// Which point each pixel takes its sample from; -1 for none.
  [[nodiscard]] cv::Mat_<int> visible_points(const std::vector<Point>& points,
                                             const Cover& cover) const;
  void fill_shadows(const Cover& cover, cv::Mat_<int>& sources) const;
  /// How a point at this pixel moves as its inverse depth grows by 1: along its epipolar line.
  [[nodiscard]] cv::Point2f parallax_at(cv::Point2f pixel) const;

  cv::Mat_<cv::Vec2f> rays_;
  Camera to_;
  cv::Matx33f rotation_;
  cv::Vec3f translation_;  ///< In the depth's units.
  cv::Point2f footprint_;  ///< Of a far depth pixel, in the guide's pixels.
  float widest_ray_;
};

}  // namespace rgif
