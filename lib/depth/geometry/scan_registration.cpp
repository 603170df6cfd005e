#include "depth/geometry/scan_registration.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <opencv2/imgproc.hpp>
#include <utility>
#include <vector>

#include "depth/geometry/visibility.hpp"

namespace rgif {
namespace {

using Triangle = std::array<int, 3>;

/// The indices of the places inside `bounds`, along a Z-order curve. OpenCV walks from each point
/// that it inserts to the next, so in a file's own order the walks may cross the whole mesh.
std::vector<int> neighbours_together(const std::vector<cv::Point2f>& places, cv::Rect bounds) {
  constexpr unsigned kBits = 24;
  const double scale = (1U << kBits) / (std::max(bounds.width, bounds.height) + 1.0);
  std::vector<std::pair<std::uint64_t, int>> along;
  for (int index = 0; index < std::ssize(places); ++index) {
    if (!cv::Rect2f(bounds).contains(places[index])) continue;
    const auto x = static_cast<std::uint64_t>((places[index].x - 1.0 * bounds.x) * scale);
    const auto y = static_cast<std::uint64_t>((places[index].y - 1.0 * bounds.y) * scale);
    std::uint64_t code = 0;
    for (unsigned bit = kBits; bit-- > 0;)
      code = code << 2U | (y >> bit & 1U) << 1U | (x >> bit & 1U);
    along.emplace_back(code, index);
  }
  std::ranges::sort(along);
  std::vector<int> indices(along.size());
  std::ranges::transform(along, indices.begin(), [](const auto& entry) { return entry.second; });
  return indices;
}

/// Of the places inside `bounds`, without the long triangles across what gave no echo.
std::vector<Triangle> triangles_of(const std::vector<cv::Point2f>& places, cv::Rect bounds) {
  cv::Subdiv2D mesh(bounds);
  std::vector<int> index_of(places.size() + 4, -1);  // OpenCV's first four vertices are its own.
  for (const int index : neighbours_together(places, bounds)) {
    try {
      index_of.at(mesh.insert(places[index])) = index;
    } catch (const cv::Exception&) {  // NOLINT(bugprone-empty-catch): lost in rounding; no corner.
    }
  }
  std::vector<int> edges;
  mesh.getLeadingEdgeList(edges);
  std::vector<Triangle> triangles;
  for (int edge : edges) {
    Triangle corners;
    for (int& corner : corners) {
      corner = index_of.at(mesh.edgeOrg(edge));
      edge = mesh.getEdge(edge, cv::Subdiv2D::NEXT_AROUND_LEFT);
    }
    if (std::ranges::min(corners) >= 0) triangles.push_back(corners);
  }
  if (triangles.empty()) return triangles;
  const auto length = [&](const Triangle& t) {
    return std::max({cv::norm(places[t[0]] - places[t[1]]), cv::norm(places[t[1]] - places[t[2]]),
                     cv::norm(places[t[2]] - places[t[0]])});
  };
  const auto middle = triangles.begin() + std::ssize(triangles) / 2;
  std::ranges::nth_element(triangles, middle, {}, length);
  constexpr double kLongestOverMedian = 4;  // A dropped echo or two makes no gap.
  const double longest = kLongestOverMedian * length(*middle);
  std::erase_if(triangles, [&](const Triangle& triangle) { return length(triangle) > longest; });
  return triangles;
}

}  // namespace

Registered register_scan(const Reprojection& to_guide, const cv::Mat_<float>& scan,
                         const cv::Mat_<float>& confidence, const cv::Mat& guide) {
  cv::Mat_<cv::Vec3f> row(1, scan.rows);
  for (int i = 0; i < scan.rows; ++i) {
    const cv::Vec3f point(scan[i]);
    row(i) = point == cv::Vec3f() ? cv::Vec3f::all(NAN) : point;  // Drivers write 0 for no echo.
  }
  // A triangle with a corner outside the image still hides what is inside.
  const int margin = std::max(to_guide.camera.size.width, to_guide.camera.size.height) / 8;
  const cv::Rect view(-margin, -margin, to_guide.camera.size.width + 2 * margin,
                      to_guide.camera.size.height + 2 * margin);
  std::vector<ProjectedPoint> points(scan.rows);
  to_guide.project(row, view, points.data());

  std::vector<cv::Point2f> places(points.size(), {NAN, NAN});
  for (int i = 0; i < scan.rows; ++i) {
    const cv::Vec3f turned = to_guide.rotation * row(i);
    if (points[i].z == 0 || turned[2] <= 0) continue;
    places[i] = cv::Point2d(to_guide.camera.fx * turned[0] / turned[2] + to_guide.camera.cx,
                            to_guide.camera.fy * turned[1] / turned[2] + to_guide.camera.cy);
  }
  const std::vector<Triangle> triangles =
      triangles_of(places, view - cv::Point(view.size()) + view.size() * 2);

  // A triangle is taken to be as far as its farthest corner, so one that spans an edge hides
  // nothing of the background, and a hole that one beam went through stays open.
  const auto depth_of = [&](const Triangle& t) {
    return std::max({points[t[0]].z, points[t[1]].z, points[t[2]].z});
  };
  std::vector<std::pair<float, int>> far_first;
  far_first.reserve(triangles.size());
  for (int i = 0; i < std::ssize(triangles); ++i) far_first.emplace_back(depth_of(triangles[i]), i);
  std::sort(far_first.rbegin(), far_first.rend());
  ZBuffer z_buffer(to_guide.camera.size);
  for (const auto& [z, index] : far_first) {
    std::array<cv::Point, 3> corners;
    std::ranges::transform(triangles[index], corners.begin(),
                           [&](int corner) { return cv::Point(points[corner].pixel); });
    cv::fillConvexPoly(z_buffer.inverse_z, corners.data(), 3, 1 / z);
    cv::fillConvexPoly(z_buffer.source, corners.data(), 3, index);
  }
  const cv::Mat_<int> sources =
      visible_points(to_guide, points, z_buffer, guide, [&](cv::Point pixel) {
        const Triangle& corners = triangles[z_buffer.source(pixel)];
        return std::vector(corners.begin(), corners.end());
      });
  Registered registered = samples_of(points, sources, z_buffer, confidence);
  registered.measured |= sources >= 0;
  return registered;
}

}  // namespace rgif
