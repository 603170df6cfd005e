#include "geometry/registration.hpp"

#include <algorithm>
#include <cmath>

#include "geometry/lens.hpp"
#include "rgif/advice.hpp"
#include "rgif/error.hpp"
#include "rgif/runtime.hpp"

namespace rgif {
namespace {

/// Neighbours that parallax moves apart by up to this many footprints are one slanted surface.
constexpr float kSlantedSurface = 1.5F;
/// Less parallax than this, in pixels, is lost in the rounding to a pixel.
constexpr float kLeastParallax = 0.75F;
/// Bounds the pixels that a point just in front of the guide's lens can cover.
constexpr float kMostMagnification = 4;

/// Halves always go up. Rounding them to even, or as the noise falls, would put a rectified pair's
/// samples on every other column.
cv::Point nearest_pixel(cv::Point2f place) {
  constexpr float kOverHalf = 0.501F;
  return {cvFloor(place.x + kOverHalf), cvFloor(place.y + kOverHalf)};
}

float length_of(cv::Point2f vector) { return std::sqrt(vector.dot(vector)); }

}  // namespace

struct Registration::Point {
  cv::Point2f pixel;
  float z = 0;  ///< 0: a hole, or out of view.
  float magnification = 1;
};

/// The nearest surface at each pixel, with every point as wide as its depth pixel.
struct Registration::Cover {
  cv::Mat_<float> inverse_z;  ///< 0: none.
  cv::Mat_<int> source;
};

Registration::Registration(const Camera& from, Camera to, const Pose& pose, double units_per_metre)
    : rays_(pixel_rays(from)),
      to_(std::move(to)),
      rotation_(pose.rotation),
      translation_(pose.translation * units_per_metre),
      footprint_(cv::Point2d(to_.fx / from.fx, to_.fy / from.fy)),
      widest_ray_(static_cast<float>(widest_ray(to_))) {}

cv::Point2f Registration::parallax_at(cv::Point2f pixel) const {
  return cv::Point2d(to_.fx * translation_[0] - (pixel.x - to_.cx) * translation_[2],
                     to_.fy * translation_[1] - (pixel.y - to_.cy) * translation_[2]);
}

std::vector<Registration::Point> Registration::moved_points(const cv::Mat_<float>& depth) const {
  std::vector<Point> points(depth.total());
  // A point just outside may still cover pixels inside.
  const cv::Rect2f view(-footprint_ - cv::Point2f(1, 1),
                        footprint_ + cv::Point2f(cv::Point(to_.size)));
  parallel_for(depth.rows, [&](int y) {
    Point* row = &points[static_cast<std::size_t>(y) * depth.cols];
    cv::Mat_<cv::Vec2f> rays(1, depth.cols, cv::Vec2f());
    for (int x = 0; x < depth.cols; ++x) {
      const float z = depth(y, x);
      const cv::Vec3f moved =
          rotation_ * cv::Vec3f(rays_(y, x)[0] * z, rays_(y, x)[1] * z, z) + translation_;
      const cv::Point2f ray(moved[0] / moved[2], moved[1] / moved[2]);
      if (!(z > 0 && std::isnormal(moved[2]) && moved[2] > 0 && length_of(ray) < widest_ray_))
        continue;
      rays(x) = ray;
      row[x] = {{}, moved[2], std::min(z / moved[2], kMostMagnification)};
    }
    const cv::Mat_<cv::Vec2f> pixels = pixels_of_rays(to_, rays);
    for (int x = 0; x < depth.cols; ++x) {
      row[x].pixel = pixels(x);
      if (!view.contains(row[x].pixel)) row[x].z = 0;
    }
  });
  return points;
}

Registration::Cover Registration::cover_of(const std::vector<Point>& points) const {
  Cover cover{cv::Mat_<float>(to_.size, 0), cv::Mat_<int>(to_.size, -1)};
  for (int index = 0; index < std::ssize(points); ++index) {
    const Point& point = points[index];
    if (point.z == 0) continue;
    const cv::Point2f half = footprint_ * (point.magnification / 2);
    const float rate = length_of(parallax_at(point.pixel));
    cv::Point2f low = point.pixel - half;
    cv::Point2f high = point.pixel + half;
    // Reaching halfway to its neighbours on the same surface leaves no crack to see through.
    const cv::Rect around =
        cv::Rect(index % rays_.cols - 1, index / rays_.cols - 1, 3, 3) & cv::Rect({}, rays_.size());
    for (int y = around.y; y < around.br().y; ++y) {
      for (int x = around.x; x < around.br().x; ++x) {
        const Point& other = points[y * rays_.cols + x];
        if (other.z == 0 ||
            rate * std::abs(1 / other.z - 1 / point.z) > kSlantedSurface * 2 * half.x)
          continue;
        const cv::Point2f middle = (point.pixel + other.pixel) / 2;
        low = {std::min(low.x, middle.x), std::min(low.y, middle.y)};
        high = {std::max(high.x, middle.x), std::max(high.y, middle.y)};
      }
    }
    const cv::Rect own(nearest_pixel(point.pixel), cv::Size(1, 1));
    const cv::Rect centres(cvCeil(low.x), cvCeil(low.y), cvFloor(high.x) + 1 - cvCeil(low.x),
                           cvFloor(high.y) + 1 - cvCeil(low.y));
    const cv::Rect box = (centres | own) & cv::Rect({}, to_.size);
    for (int y = box.y; y < box.br().y; ++y) {
      for (int x = box.x; x < box.br().x; ++x) {
        if (1 / point.z <= cover.inverse_z(y, x)) continue;
        cover.inverse_z(y, x) = 1 / point.z;
        cover.source(y, x) = index;
      }
    }
  }
  return cover;
}

cv::Mat_<int> Registration::visible_points(const std::vector<Point>& points,
                                           const Cover& cover) const {
  cv::Mat_<int> sources(to_.size, -1);
  const float hidden_from = std::max(kLeastParallax, footprint_.x / 2);
  for (int index = 0; index < std::ssize(points); ++index) {
    const Point& point = points[index];
    if (point.z == 0) continue;
    const cv::Point pixel = nearest_pixel(point.pixel);
    if (!cv::Rect({}, to_.size).contains(pixel) ||
        length_of(parallax_at(point.pixel)) * (cover.inverse_z(pixel) - 1 / point.z) > hidden_from)
      continue;
    // Of several, the most central: the nearest would pull a noisy surface forward.
    const auto off_centre = [&](int i) { return length_of(points[i].pixel - cv::Point2f(pixel)); };
    if (sources(pixel) < 0 || off_centre(index) < off_centre(sources(pixel)))
      sources(pixel) = index;
  }
  return sources;
}

void Registration::fill_shadows(const Cover& cover, cv::Mat_<int>& sources) const {
  double nearest = 0;
  cv::minMaxLoc(cover.inverse_z, nullptr, &nearest);
  // As dense as the measured samples, so that they weigh no more.
  const int spacing = std::max(1, cvFloor(footprint_.x));
  const cv::Rect image({}, to_.size);
  parallel_for((image.height + spacing - 1) / spacing, [&](int row) {
    for (cv::Point pixel(0, row * spacing); pixel.x < image.width; pixel.x += spacing) {
      const cv::Point2f parallax = parallax_at(pixel);
      const float rate = length_of(parallax);
      if (cover.source(pixel) >= 0 || !(rate * nearest > kLeastParallax)) continue;
      const auto first_covered = [&](float way) -> std::optional<cv::Point> {
        for (int step = 1; step <= rate * nearest + spacing; ++step) {
          const cv::Point at = cv::Point2f(pixel) + parallax * (way * step / rate);
          if (!image.contains(at)) break;
          if (cover.source(at) >= 0) return at;
        }
        return std::nullopt;
      };
      // A near object moves farther along the epipolar line, and uncovers what lies behind it.
      const auto front = first_covered(1);
      const auto back = front ? first_covered(-1) : std::nullopt;
      if (!front || !back) continue;
      const float width = rate * (cover.inverse_z(*front) - cover.inverse_z(*back));
      if (width > kLeastParallax && length_of(*front - pixel) <= width + footprint_.x)
        sources(pixel) = cover.source(*back);
    }
  });
}

Registered Registration::project(const cv::Mat_<float>& depth,
                                 const cv::Mat_<float>& confidence) const {
  const std::vector<Point> points = moved_points(depth);
  const Cover cover = cover_of(points);
  cv::Mat_<int> sources = visible_points(points, cover);
  if (cv::countNonZero(sources >= 0) == 0) {
    reject(
        "no point of the depth map is in the guide's view; check that the extrinsics go from the "
        "depth camera to the guide's and are in metres, that depths are positive, and {}",
        advise(
            {"check Rig::units_per_metre", "check --units-per-metre", "check units_per_metre="}));
  }
  fill_shadows(cover, sources);

  Registered registered{cv::Mat_<float>(to_.size, NAN), {}, cover.source >= 0};
  if (!confidence.empty()) registered.confidence = cv::Mat_<float>(to_.size, 0);
  for (int y = 0; y < sources.rows; ++y) {
    for (int x = 0; x < sources.cols; ++x) {
      const int source = sources(y, x);
      if (source < 0) continue;
      registered.samples(y, x) = points[source].z;
      if (!confidence.empty())
        registered.confidence(y, x) = confidence(source / depth.cols, source % depth.cols);
    }
  }
  return registered;
}

}  // namespace rgif
