#include "report/point_labels.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>

namespace rgif::experiments {

std::vector<cv::Rect2d> place_labels(const std::vector<cv::Point2d>& points,
                                     const std::vector<cv::Size2d>& sizes, const cv::Rect2d& area) {
  std::vector<cv::Rect2d> taken;
  for (std::size_t i = 0; i < points.size(); ++i) {
    const double side = sizes[i].height;  // A marker is about as large as a letter.
    taken.emplace_back(points[i].x - side / 2, points[i].y - side / 2, side, side);
  }
  const auto covered = [&](const cv::Rect2d& box) {
    double sum = 2 * (box.area() - (box & area).area());
    // A label that touches another's marker is taken for its name, which is worse than a crowd.
    constexpr double kMarkerWeight = 10;
    for (std::size_t i = 0; i < taken.size(); ++i)
      sum += (i < points.size() ? kMarkerWeight : 1) * (box & taken[i]).area();
    return cvRound(sum);
  };
  for (std::size_t i = 0; i < points.size(); ++i) {
    const auto [width, height] = sizes[i];
    std::vector<cv::Rect2d> places;
    for (const double lines : {0.0, -0.5, 0.5, -1.0, 1.0}) {
      const double top = points[i].y + (lines - 0.5) * height;
      places.emplace_back(points[i].x + 0.6 * height, top, width, height);
      places.emplace_back(points[i].x - 0.6 * height - width, top, width, height);
      if (std::abs(lines) == 1) places.emplace_back(points[i].x - width / 2, top, width, height);
    }
    taken.push_back(std::ranges::min(places, {}, covered));
  }
  return {taken.begin() + std::ssize(points), taken.end()};
}

}  // namespace rgif::experiments
