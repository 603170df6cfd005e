#include "depth/geometry/ambiguity.hpp"

#include <algorithm>
#include <cmath>

#include "depth/geometry/lens.hpp"
#include "rgif/error.hpp"

namespace rgif {
namespace {

/// A row of rays that spread over the image, as if the lens did not bend them.
cv::Mat_<cv::Vec2f> spread_rays(const Camera& camera) {
  constexpr int kSide = 9;
  const cv::Size2d size =
      camera.size.empty() ? cv::Size2d(2 * camera.cx, 2 * camera.cy) : cv::Size2d(camera.size);
  cv::Mat_<cv::Vec2f> rays(1, kSide * kSide);
  for (int i = 0; i < rays.cols; ++i) {
    const auto [row, column] = std::div(i, kSide);
    rays(i) = cv::Vec2d((size.width * column / (kSide - 1) - camera.cx) / camera.fx,
                        (size.height * row / (kSide - 1) - camera.cy) / camera.fy);
  }
  return rays;
}

}  // namespace

void require_plain_direction(const Camera& camera) {
  if (camera.direction != LensDirection::kByStream) return;
  Camera inverse = camera;
  inverse.direction = LensDirection::kPixelToRay;
  const cv::Mat_<cv::Vec2f> rays = spread_rays(camera);
  const double apart =
      cv::norm(pixels_of_rays(camera, rays), pixels_of_rays(inverse, rays), cv::NORM_INF);
  if (apart <= 1) return;
  reject(
      "the camera has an inverse Brown-Conrady lens, which a RealSense applies one way round for "
      "its depth and infrared streams and the other for colour, {:.1f} pixels apart. Add to its "
      "file the key stream: depth, or stream: color if the depth was aligned to the colour",
      apart);
}

void require_plain_order(const Pose& pose, const Camera& camera) {
  if (!pose.may_be_transposed) return;
  const cv::Matx33d between = pose.rotation * pose.rotation;  // From one reading to the other.
  double apart = 0;
  for (const cv::Vec2f& ray : spread_rays(camera)) {
    const cv::Vec3d straight = cv::normalize(cv::Vec3d(ray[0], ray[1], 1));
    const cv::Vec3d turned = between * straight;
    // Near a pixel, this is the distance in the image; and it stays finite behind the camera.
    apart = std::max(apart, camera.fx * cv::norm(turned - straight) / straight[2]);
  }
  if (apart <= 1) return;
  reject(
      "the pose's rotation is one flat list, which RealSense writes by columns and Orbbec by rows, "
      "and the two readings are about {:.1f} pixels apart. Add to its file the key order: columns, "
      "or order: rows",
      apart);
}

}  // namespace rgif
