#include "depth/geometry/registration.hpp"

#include <algorithm>
#include <cmath>

#include "depth/geometry/lens.hpp"
#include "rgif/advice.hpp"
#include "rgif/error.hpp"
#include "rgif/runtime.hpp"
#include "rgif/units.hpp"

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

/// Whether two pixels of a guide on 0..255 differ by more than noise and shading make them.
bool look_apart(const cv::Mat& colours, cv::Point first, cv::Point second) {
  constexpr float kContrast = 30;
  const auto* one = colours.ptr<float>(first.y, first.x);
  const auto* other = colours.ptr<float>(second.y, second.x);
  return !std::equal(one, one + colours.channels(), other,
                     [](float a, float b) { return std::abs(a - b) < kContrast; });
}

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
    : to_(std::move(to)),
      rotation_(pose.rotation),
      translation_(pose.translation * units_per_metre),
      widest_ray_(static_cast<float>(widest_ray(to_))) {}

Registration::Registration(const Camera& from, Camera to, const Pose& pose, double units_per_metre)
    : Registration(std::move(to), pose, units_per_metre) {
  rays_ = pixel_rays(from);
  footprint_ = cv::Point2d(to_.fx / from.fx, to_.fy / from.fy);
}

cv::Point2f Registration::parallax_at(cv::Point2f pixel) const {
  return cv::Point2d(to_.fx * translation_[0] - (pixel.x - to_.cx) * translation_[2],
                     to_.fy * translation_[1] - (pixel.y - to_.cy) * translation_[2]);
}

void Registration::move_points(const cv::Mat_<cv::Vec3f>& row, cv::Rect2f view,
                               Point* points) const {
  cv::Mat_<cv::Vec2f> rays(1, row.cols, cv::Vec2f());
  for (int x = 0; x < row.cols; ++x) {
    const cv::Vec3f moved = rotation_ * row(x) + translation_;
    const cv::Point2f ray(moved[0] / moved[2], moved[1] / moved[2]);
    if (!(std::isnormal(moved[2]) && moved[2] > 0 && length_of(ray) < widest_ray_)) continue;
    rays(x) = ray;
    points[x] = {{}, moved[2], std::min(row(x)[2] / moved[2], kMostMagnification)};
  }
  const cv::Mat_<cv::Vec2f> pixels = pixels_of_rays(to_, rays);
  for (int x = 0; x < row.cols; ++x) {
    points[x].pixel = pixels(x);
    if (!view.contains(points[x].pixel)) points[x].z = 0;
  }
}

bool Registration::on_one_surface(const Point& point, const Point& other) const {
  return other.z != 0 &&
         length_of(parallax_at(point.pixel)) * std::abs(1 / other.z - 1 / point.z) <=
             kSlantedSurface * footprint_.x * point.magnification;
}

Registration::Cover Registration::cover_of(const std::vector<Point>& points) const {
  Cover cover{cv::Mat_<float>(to_.size, 0), cv::Mat_<int>(to_.size, -1)};
  for (int index = 0; index < std::ssize(points); ++index) {
    const Point& point = points[index];
    if (point.z == 0) continue;
    const cv::Point2f half = footprint_ * (point.magnification / 2);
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

cv::Mat_<int> Registration::visible_points(const std::vector<Point>& points, const Cover& cover,
                                           const cv::Mat& guide, const Witnesses& witnesses) const {
  const cv::Rect image({}, to_.size);
  const cv::Mat colours = guide.empty() ? guide : normalised_guide(guide);
  const float hidden_from = std::max(kLeastParallax, footprint_.x / 2);
  const auto is_hidden = [&](const Point& point, cv::Point pixel) {
    if (length_of(parallax_at(point.pixel)) * (cover.inverse_z(pixel) - 1 / point.z) <= hidden_from)
      return false;
    // Where a surface ends between its points, only the guide knows. It tells if they all look
    // alike, and this pixel does not.
    const std::vector<int> around = colours.empty() ? std::vector<int>() : witnesses(pixel);
    return around.empty() || std::any_of(around.begin(), around.end(), [&](int witness) {
             const cv::Point at = nearest_pixel(points[witness].pixel);
             return !image.contains(at) || !look_apart(colours, pixel, at) ||
                    look_apart(colours, nearest_pixel(points[around[0]].pixel), at);
           });
  };
  cv::Mat_<int> sources(to_.size, -1);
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

void Registration::fill_shadows(const std::vector<Point>& points, const Cover& cover,
                                cv::Mat_<int>& sources) const {
  double nearest = 0;
  cv::minMaxLoc(cover.inverse_z, nullptr, &nearest);
  // As dense as the measured samples, so that they weigh no more.
  const int spacing = std::max(1, cvFloor(footprint_.x));
  const cv::Rect image({}, to_.size);
  // The background is sought beside an object in the depth map. In the guide's view it may be
  // hidden, as when the wall that was seen through a mug's handle has moved behind the mug.
  const auto behind = [&](int front, cv::Point2f parallax, int distance) {
    const float rate = length_of(parallax);
    const cv::Vec3f back = rotation_.t() * cv::Vec3f(-parallax.x, -parallax.y, 0) / rate;
    const cv::Point start(front % rays_.cols, front / rays_.cols);
    int of_the_front = 0;  // A pixel or two of its rim may come first.
    for (int step = 1; step <= rate * nearest / footprint_.x + 3 && of_the_front <= 2; ++step) {
      const cv::Point at = start + cv::Point(cv::Point2f(back[0], back[1]) * step);
      if (!cv::Rect({}, rays_.size()).contains(at)) break;
      const int index = at.y * rays_.cols + at.x;
      if (points[index].z == 0) continue;
      const float width = rate * (1 / points[front].z - 1 / points[index].z);
      if (width > kLeastParallax && distance <= width + footprint_.x) return index;
      ++of_the_front;
    }
    return -1;
  };
  // A near object moves farther along the epipolar line, and uncovers what lies behind it.
  const auto background_at = [&](cv::Point2f pixel) {
    const cv::Point2f parallax = parallax_at(pixel);
    const float rate = length_of(parallax);
    float passed = 0;  // The greatest inverse depth so far.
    for (int distance = 1; rate > 0 && distance <= rate * nearest + spacing; ++distance) {
      const cv::Point at = pixel + parallax * (distance / rate);
      if (!image.contains(at)) break;
      if (rate * (cover.inverse_z(at) - passed) <= kLeastParallax) continue;
      passed = cover.inverse_z(at);
      if (const int index = behind(cover.source(at), parallax, distance); index >= 0) return index;
    }
    return -1;
  };
  parallel_for((image.height + spacing - 1) / spacing, [&](int row) {
    for (cv::Point pixel(0, row * spacing); pixel.x < image.width; pixel.x += spacing) {
      if (cover.source(pixel) < 0) sources(pixel) = background_at(pixel);
    }
  });
}

Registered Registration::samples_of(const std::vector<Point>& points, const cv::Mat_<int>& sources,
                                    const Cover& cover, const cv::Mat_<float>& confidence) {
  Registered registered{cv::Mat_<float>(sources.size(), NAN), {}, cover.source >= 0};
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

Registered Registration::project(const cv::Mat_<float>& depth, const cv::Mat_<float>& confidence,
                                 const cv::Mat& guide) const {
  std::vector<Point> points(depth.total());
  // A point just outside may still cover pixels inside.
  const cv::Rect2f view(-footprint_ - cv::Point2f(1, 1),
                        footprint_ + cv::Point2f(cv::Point(to_.size)));
  parallel_for(depth.rows, [&](int y) {
    cv::Mat_<cv::Vec3f> row(1, depth.cols);
    for (int x = 0; x < depth.cols; ++x)
      row(x) = cv::Vec3f(rays_(y, x)[0], rays_(y, x)[1], 1) * (depth(y, x) > 0 ? depth(y, x) : NAN);
    move_points(row, view, &points[static_cast<std::size_t>(y) * depth.cols]);
  });
  const Cover cover = cover_of(points);
  cv::Mat_<int> sources = visible_points(points, cover, guide, [&](cv::Point pixel) {
    std::vector<int> surface;
    for_neighbours(cover.source(pixel), depth.size(), [&](int other) {
      if (on_one_surface(points[cover.source(pixel)], points[other])) surface.push_back(other);
    });
    const bool at_the_rim = surface.size() < 9;
    return at_the_rim ? surface : std::vector<int>();
  });
  fill_shadows(points, cover, sources);
  return samples_of(points, sources, cover, confidence);
}

}  // namespace rgif
