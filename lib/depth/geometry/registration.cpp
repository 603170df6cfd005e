#include "depth/geometry/registration.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "depth/geometry/lens.hpp"
#include "depth/geometry/scan_registration.hpp"
#include "depth/geometry/visibility.hpp"
#include "rgif/runtime.hpp"

namespace rgif {
namespace {

/// Neighbours that parallax moves apart by up to this many footprints are one slanted surface.
constexpr float kSlantedSurface = 1.5F;

/// The indices of a pixel and of those around it.
template <class Visit>
void for_neighbours(int index, cv::Size size, const Visit& visit) {
  const cv::Rect around =
      cv::Rect(index % size.width - 1, index / size.width - 1, 3, 3) & cv::Rect({}, size);
  for (int y = around.y; y < around.br().y; ++y) {
    for (int x = around.x; x < around.br().x; ++x) visit(y * size.width + x);
  }
}

}  // namespace

Registration::Registration(Camera to, const Pose& pose, double units_per_metre)
    : to_guide_(std::move(to), pose, units_per_metre) {}

Registration::Registration(const Camera& from, Camera to, const Pose& pose, double units_per_metre)
    : Registration(std::move(to), pose, units_per_metre) {
  Camera sensor = from;
  if (sensor.direction == LensDirection::kByStream) sensor.direction = LensDirection::kPixelToRay;
  rays_ = pixel_rays(sensor);
  to_guide_.footprint = cv::Point2d(to_guide_.camera.fx / from.fx, to_guide_.camera.fy / from.fy);
}

bool Registration::on_one_surface(const ProjectedPoint& point, const ProjectedPoint& other) const {
  return other.z != 0 &&
         length_of(to_guide_.parallax_at(point.pixel)) * std::abs(1 / other.z - 1 / point.z) <=
             kSlantedSurface * to_guide_.footprint.x * point.magnification;
}

ZBuffer Registration::z_buffer_of(const std::vector<ProjectedPoint>& points) const {
  ZBuffer z_buffer(to_guide_.camera.size);
  for (int index = 0; index < std::ssize(points); ++index) {
    const ProjectedPoint& point = points[index];
    if (point.z == 0) continue;
    const cv::Point2f half = to_guide_.footprint * (point.magnification / 2);
    cv::Point2f low = point.pixel - half;
    cv::Point2f high = point.pixel + half;
    // Reaching halfway to its neighbours on the same surface leaves no crack to see through.
    for_neighbours(index, rays_.size(), [&](int other) {
      if (!on_one_surface(point, points[other])) return;
      const cv::Point2f middle = (point.pixel + points[other].pixel) / 2;
      low = {std::min(low.x, middle.x), std::min(low.y, middle.y)};
      high = {std::max(high.x, middle.x), std::max(high.y, middle.y)};
    });
    const cv::Rect own(nearest_pixel(point.pixel), cv::Size(1, 1));
    const cv::Rect centres(cvCeil(low.x), cvCeil(low.y), cvFloor(high.x) + 1 - cvCeil(low.x),
                           cvFloor(high.y) + 1 - cvCeil(low.y));
    const cv::Rect box = (centres | own) & cv::Rect({}, to_guide_.camera.size);
    for (int y = box.y; y < box.br().y; ++y) {
      for (int x = box.x; x < box.br().x; ++x) {
        if (1 / point.z <= z_buffer.inverse_z(y, x)) continue;
        z_buffer.inverse_z(y, x) = 1 / point.z;
        z_buffer.source(y, x) = index;
      }
    }
  }
  return z_buffer;
}

void Registration::fill_disocclusions(const std::vector<ProjectedPoint>& points,
                                      const ZBuffer& z_buffer, cv::Mat_<int>& sources) const {
  double nearest = 0;
  cv::minMaxLoc(z_buffer.inverse_z, nullptr, &nearest);
  // As dense as the measured samples, so that they weigh no more.
  const int spacing = std::max(1, cvFloor(to_guide_.footprint.x));
  const cv::Rect image({}, to_guide_.camera.size);
  // The background is sought beside an object in the depth map. In the guide's view it may be
  // hidden, as when the wall that was seen through a mug's handle has moved behind the mug.
  const auto behind = [&](int front, cv::Point2f parallax, int distance) {
    const float rate = length_of(parallax);
    const cv::Vec3f back = to_guide_.rotation.t() * cv::Vec3f(-parallax.x, -parallax.y, 0) / rate;
    const cv::Point start(front % rays_.cols, front / rays_.cols);
    int of_the_front = 0;  // A pixel or two of its rim may come first.
    for (int step = 1; step <= rate * nearest / to_guide_.footprint.x + 3 && of_the_front <= 2;
         ++step) {
      const cv::Point at = start + cv::Point(cv::Point2f(back[0], back[1]) * step);
      if (!cv::Rect({}, rays_.size()).contains(at)) break;
      const int index = at.y * rays_.cols + at.x;
      if (points[index].z == 0) continue;
      const float width = rate * (1 / points[front].z - 1 / points[index].z);
      if (width > kLeastParallax && distance <= width + to_guide_.footprint.x) return index;
      ++of_the_front;
    }
    return -1;
  };
  // A near object moves farther along the epipolar line, and uncovers what lies behind it.
  const auto background_at = [&](cv::Point2f pixel) {
    const cv::Point2f parallax = to_guide_.parallax_at(pixel);
    const float rate = length_of(parallax);
    float passed = 0;  // The greatest inverse depth so far.
    for (int distance = 1; rate > 0 && distance <= rate * nearest + spacing; ++distance) {
      const cv::Point at = pixel + parallax * (distance / rate);
      if (!image.contains(at)) break;
      if (rate * (z_buffer.inverse_z(at) - passed) <= kLeastParallax) continue;
      passed = z_buffer.inverse_z(at);
      if (const int index = behind(z_buffer.source(at), parallax, distance); index >= 0)
        return index;
    }
    return -1;
  };
  parallel_for((image.height + spacing - 1) / spacing, [&](int row) {
    for (cv::Point pixel(0, row * spacing); pixel.x < image.width; pixel.x += spacing) {
      if (z_buffer.source(pixel) < 0) sources(pixel) = background_at(pixel);
    }
  });
}

Registered Registration::project(const cv::Mat_<float>& depth, const cv::Mat_<float>& confidence,
                                 const cv::Mat& guide) const {
  std::vector<ProjectedPoint> points(depth.total());
  // A point just outside may still cover pixels inside.
  const cv::Rect2f view(-to_guide_.footprint - cv::Point2f(1, 1),
                        to_guide_.footprint + cv::Point2f(cv::Point(to_guide_.camera.size)));
  parallel_for(depth.rows, [&](int y) {
    cv::Mat_<cv::Vec3f> row(1, depth.cols);
    for (int x = 0; x < depth.cols; ++x)
      row(x) = cv::Vec3f(rays_(y, x)[0], rays_(y, x)[1], 1) * (depth(y, x) > 0 ? depth(y, x) : NAN);
    to_guide_.project(row, view, &points[static_cast<std::size_t>(y) * depth.cols]);
  });
  const ZBuffer z_buffer = z_buffer_of(points);
  cv::Mat_<int> sources = visible_points(to_guide_, points, z_buffer, guide, [&](cv::Point pixel) {
    std::vector<int> surface;
    for_neighbours(z_buffer.source(pixel), depth.size(), [&](int other) {
      if (on_one_surface(points[z_buffer.source(pixel)], points[other])) surface.push_back(other);
    });
    const bool at_the_rim = surface.size() < 9;  // Of the 3 x 3 pixels around it.
    return at_the_rim ? surface : std::vector<int>();
  });
  fill_disocclusions(points, z_buffer, sources);
  return samples_of(points, sources, z_buffer, confidence);
}

Registered Registration::project_scan(const cv::Mat_<float>& scan,
                                      const cv::Mat_<float>& confidence,
                                      const cv::Mat& guide) const {
  return register_scan(to_guide_, scan, confidence, guide);
}

}  // namespace rgif
