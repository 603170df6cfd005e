#include "depth/geometry/reprojection.hpp"

#include <algorithm>
#include <utility>

#include "depth/geometry/lens.hpp"

namespace rgif {
namespace {

/// Bounds the pixels that a point just in front of the guide's lens can cover.
constexpr float kMostMagnification = 4;

}  // namespace

Reprojection::Reprojection(Camera guide_camera, const Pose& pose, double units_per_metre)
    : camera(std::move(guide_camera)),
      rotation(pose.rotation),
      translation(pose.translation * units_per_metre),
      ray_limit(static_cast<float>(widest_ray(camera))) {}

void Reprojection::project(const cv::Mat_<cv::Vec3f>& row, cv::Rect2f view,
                           ProjectedPoint* points) const {
  cv::Mat_<cv::Vec2f> rays(1, row.cols, cv::Vec2f());
  for (int x = 0; x < row.cols; ++x) {
    const cv::Vec3f moved = rotation * row(x) + translation;
    const cv::Point2f ray(moved[0] / moved[2], moved[1] / moved[2]);
    if (!(std::isnormal(moved[2]) && moved[2] > 0 && length_of(ray) < ray_limit)) continue;
    rays(x) = ray;
    points[x] = {{}, moved[2], std::min(row(x)[2] / moved[2], kMostMagnification)};
  }
  const cv::Mat_<cv::Vec2f> pixels = pixels_of_rays(camera, rays);
  for (int x = 0; x < row.cols; ++x) {
    points[x].pixel = pixels(x);
    if (!view.contains(points[x].pixel)) points[x].z = 0;
  }
}

Registered samples_of(const std::vector<ProjectedPoint>& points, const cv::Mat_<int>& sources,
                      const ZBuffer& z_buffer, const cv::Mat_<float>& confidence) {
  Registered registered{cv::Mat_<float>(sources.size(), NAN), {}, z_buffer.source >= 0};
  if (!confidence.empty()) registered.confidence = cv::Mat_<float>(sources.size(), 0);
  for (int y = 0; y < sources.rows; ++y) {
    for (int x = 0; x < sources.cols; ++x) {
      const int source = sources(y, x);
      if (source < 0) continue;
      registered.samples(y, x) = points[source].z;
      if (!confidence.empty())
        registered.confidence(y, x) =
            confidence(source / confidence.cols, source % confidence.cols);
    }
  }
  return registered;
}

}  // namespace rgif
