#pragma once

#include <cmath>
#include <opencv2/core.hpp>
#include <vector>

#include "rgif/camera.hpp"

/// What the registration of depth maps and that of scans share.
namespace rgif {

/// A depth map as the guide's camera sees it. All have the guide's size.
struct Registered {
  cv::Mat_<float> samples;     ///< Scattered, as z in the guide's frame; NaN between them.
  cv::Mat_<float> confidence;  ///< Empty if the input has none.
  cv::Mat measured;            ///< 255 where the depth camera measured the surface.
};

struct ProjectedPoint {
  cv::Point2f pixel;
  float z = 0;              ///< 0: a hole, or out of view.
  float magnification = 1;  ///< Its depth in the sensor's frame over that in the guide's.
};

/// The nearest surface at each of the guide's pixels.
struct ZBuffer {
  explicit ZBuffer(cv::Size size) : inverse_z(size, 0), source(size, -1) {}

  cv::Mat_<float> inverse_z;  ///< 0: none.
  cv::Mat_<int> source;       ///< The index of the point or the triangle that it is part of.
};

/// Less parallax than this, in pixels, is lost in the rounding to a pixel.
inline constexpr float kLeastParallax = 0.75F;

/// Takes points from a sensor's frame to the guide's pixels.
struct Reprojection {
  Reprojection(Camera guide_camera, const Pose& pose, double units_per_metre);

  /// Moves a row of points into the guide's frame, and finds their pixels if `view` holds them.
  void project(const cv::Mat_<cv::Vec3f>& row, cv::Rect2f view, ProjectedPoint* points) const;
  /// How a point at this pixel moves as its inverse depth grows by 1: along its epipolar line.
  [[nodiscard]] cv::Point2f parallax_at(cv::Point2f pixel) const {
    return cv::Point2d(camera.fx * translation[0] - (pixel.x - camera.cx) * translation[2],
                       camera.fy * translation[1] - (pixel.y - camera.cy) * translation[2]);
  }

  Camera camera;
  cv::Matx33f rotation;
  cv::Vec3f translation;        ///< In the depth's units.
  cv::Point2f footprint{1, 1};  ///< Of a far depth pixel, in the guide's pixels.
  float ray_limit;              ///< The lens's `widest_ray`.
};

/// Halves always go up. Rounding them to even, or as the noise falls, would put a rectified pair's
/// samples on every other column.
inline cv::Point nearest_pixel(cv::Point2f place) {
  constexpr float kOverHalf = 0.501F;
  return {cvFloor(place.x + kOverHalf), cvFloor(place.y + kOverHalf)};
}

inline float length_of(cv::Point2f vector) { return std::sqrt(vector.dot(vector)); }

/// The depth and confidence of the point that `sources` gives for each pixel.
Registered samples_of(const std::vector<ProjectedPoint>& points, const cv::Mat_<int>& sources,
                      const ZBuffer& z_buffer, const cv::Mat_<float>& confidence);

}  // namespace rgif
