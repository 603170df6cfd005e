#include "depth/geometry/visibility.hpp"

#include <algorithm>
#include <cmath>

#include "rgif/advice.hpp"
#include "rgif/error.hpp"
#include "rgif/units.hpp"

namespace rgif {
namespace {

/// Whether two pixels of a guide on 0..255 differ by more than noise and shading make them.
bool look_apart(const cv::Mat& colours, cv::Point first, cv::Point second) {
  constexpr float kContrast = 30;
  const auto* one = colours.ptr<float>(first.y, first.x);
  const auto* other = colours.ptr<float>(second.y, second.x);
  return !std::equal(one, one + colours.channels(), other,
                     [](float a, float b) { return std::abs(a - b) < kContrast; });
}

}  // namespace

cv::Mat_<int> visible_points(const Reprojection& to_guide,
                             const std::vector<ProjectedPoint>& points, const ZBuffer& z_buffer,
                             const cv::Mat& guide, const OccludersAt& occluders_at) {
  const cv::Rect image({}, to_guide.camera.size);
  const cv::Mat colours = guide.empty() ? guide : normalised_guide(guide);
  const float hidden_from = std::max(kLeastParallax, to_guide.footprint.x / 2);
  const auto is_hidden = [&](const ProjectedPoint& point, cv::Point pixel) {
    if (length_of(to_guide.parallax_at(point.pixel)) * (z_buffer.inverse_z(pixel) - 1 / point.z) <=
        hidden_from)
      return false;
    // Where a surface ends between its points, only the guide knows. It tells if they all look
    // alike, and this pixel does not.
    const std::vector<int> around = colours.empty() ? std::vector<int>() : occluders_at(pixel);
    return around.empty() || std::any_of(around.begin(), around.end(), [&](int occluder) {
             const cv::Point at = nearest_pixel(points[occluder].pixel);
             return !image.contains(at) || !look_apart(colours, pixel, at) ||
                    look_apart(colours, nearest_pixel(points[around[0]].pixel), at);
           });
  };
  cv::Mat_<int> sources(to_guide.camera.size, -1);
  for (int index = 0; index < std::ssize(points); ++index) {
    if (points[index].z == 0) continue;
    const cv::Point pixel = nearest_pixel(points[index].pixel);
    if (!image.contains(pixel) || is_hidden(points[index], pixel)) continue;
    // Of several, the most central: the nearest would pull a noisy surface forward.
    const auto off_centre = [&](int i) { return length_of(points[i].pixel - cv::Point2f(pixel)); };
    if (sources(pixel) < 0 || off_centre(index) < off_centre(sources(pixel)))
      sources(pixel) = index;
  }
  if (cv::countNonZero(sources >= 0) == 0) {
    reject(
        "no point of the depth map is in the guide's view; check that the extrinsics go from the "
        "depth sensor to the guide's camera and that their baseline is in metres, that depths are "
        "positive, and {}",
        advice::kCheckUnit);
  }
  return sources;
}

}  // namespace rgif
