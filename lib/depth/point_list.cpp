#include "depth/point_list.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <tuple>
#include <vector>

#include "core/prepare/holes.hpp"
#include "depth/geometry/reprojection.hpp"
#include "rgif/advice.hpp"
#include "rgif/depth.hpp"
#include "rgif/error.hpp"

namespace rgif {
namespace {

struct ListedPoint {
  cv::Point2f place;
  float depth;
  float confidence;
};

/// Up to the far border itself, where a list that counts from 1 or from a pixel's corner ends.
bool lies_on(cv::Size size, cv::Point2f place) {
  return place.x >= -0.5F && place.y >= -0.5F && place.x <= size.width && place.y <= size.height;
}

/// Without those that are marked as holes.
std::vector<ListedPoint> measured_points(const cv::Mat& list, const InputOptions& input) {
  cv::Mat_<float> rows = point_rows(list);
  if (input.holes.size() == list.size()) rows.setTo(NAN, point_rows(input.holes) != 0);
  // In the list's own type, on which the usual marks depend.
  const cv::Mat depths = (list.cols == 3 ? list : cv::Mat(list.t())).col(2).clone();
  const cv::Mat known =
      known_mask(depths, input.invalid ? *input.invalid : default_invalid(depths));
  const cv::Mat_<float> confidence = point_confidence(input, rows.rows);
  std::vector<ListedPoint> points;
  for (int i = 0; i < rows.rows; ++i) {
    const ListedPoint point{
        {rows(i, 0), rows(i, 1)}, rows(i, 2), confidence.empty() ? 1 : confidence(i)};
    if (known.at<uchar>(i) != 0 && point.confidence > 0 &&
        std::isfinite(point.place.x + point.place.y + point.depth))
      points.push_back(point);
  }
  if (points.empty()) reject("none of its {} points has a place and a depth", rows.rows);
  return points;
}

void require_guides_pixels(const std::vector<ListedPoint>& points, cv::Size guide) {
  std::size_t outside = 0;
  bool fits_swapped = true;
  cv::Point2f farthest;
  for (const ListedPoint& point : points) {
    outside += lies_on(guide, point.place) ? 0 : 1;
    fits_swapped = fits_swapped && lies_on(guide, {point.place.y, point.place.x});
    farthest = {std::max(farthest.x, point.place.x), std::max(farthest.y, point.place.y)};
  }
  if (outside > 0 && fits_swapped) {
    reject(
        "its points fit the {} x {} guide only as row, column and depth; put x, which counts the "
        "columns, first",
        guide.width, guide.height);
  }
  // A scan surrounds its origin; metres, shares and a smaller image's pixels stay in one corner.
  const bool in_a_corner = 2 * farthest.x <= guide.width && 2 * farthest.y <= guide.height;
  if (4 * outside <= points.size() && !in_a_corner) return;
  reject(
      "these {} points do not seem to be x, y and depth in the pixels of the {} x {} guide, since "
      "{}. If they are a scan, it needs the guide's camera and the scanner's pose; {}. If not, "
      "scale "
      "them to the guide and remove those outside it, or save them as a map with 0 between them",
      points.size(), guide.width, guide.height,
      in_a_corner ? fmt::format("none is beyond {:.4g}, {:.4g}", farthest.x, farthest.y)
                  : fmt::format("{} lie outside it", outside),
      advice::kScanRig);
}

}  // namespace

bool is_table(const cv::Mat& array) {
  constexpr int kMostFields = 9;  // A place, a colour and a normal.
  const auto [fields, points] = std::minmax(array.rows, array.cols);
  return array.channels() == 1 && fields >= 3 && fields <= kMostFields && points > 8 * fields;
}

cv::Mat_<float> point_rows(const cv::Mat& table) {
  cv::Mat rows;
  table.convertTo(rows, CV_32F);
  return table.cols > std::max(table.rows, 4) ? cv::Mat(rows.t()) : rows;
}

cv::Mat point_confidence(const InputOptions& input, int points) {
  const cv::Mat& confidence = input.confidence;
  if (confidence.empty()) return {};
  if (confidence.total() != static_cast<std::size_t>(points) || confidence.channels() != 1)
    reject("there are {} points, so their confidence must be as many numbers", points);
  return normalised_confidence(confidence);
}

bool is_pixel_list(const cv::Mat& array, cv::Size guide) {
  const auto [fields, points] = std::minmax(array.rows, array.cols);
  if (array.channels() != 1 || fields != 3 || points < kFewestListedPoints) return false;
  try {
    require_enlargeable(array.size(), guide);
  } catch (const InputError&) {
    return true;
  }
  return false;
}

cv::Mat map_of_pixel_list(const cv::Mat& list, cv::Size guide, InputOptions& input,
                          Remarks& remarks) {
  std::vector<ListedPoint> points = measured_points(list, input);
  require_guides_pixels(points, guide);
  if (const auto outside = std::erase_if(
          points, [&](const ListedPoint& point) { return !lies_on(guide, point.place); })) {
    remarks.warnings.push_back(
        fmt::format("{} points lie outside the {} x {} guide, and are left out", outside,
                    guide.width, guide.height));
  }
  const auto index_of = [&](const ListedPoint& point) {
    const cv::Point pixel = nearest_pixel(point.place);
    return std::min(pixel.y, guide.height - 1) * guide.width + std::min(pixel.x, guide.width - 1);
  };
  std::ranges::sort(points, {}, [&](const ListedPoint& point) {
    return std::tuple(index_of(point), point.depth, point.confidence);
  });
  cv::Mat_<float> map(guide, NAN);
  cv::Mat_<float> confidence =
      input.confidence.empty() ? cv::Mat_<float>() : cv::Mat_<float>(guide, 0);
  int pixels = 0;
  for (auto first = points.begin(); first != points.end(); ++pixels) {
    const int index = index_of(*first);
    const auto last = std::ranges::upper_bound(first, points.end(), index, {}, index_of);
    // The median is one of the measurements, where a mean could float between two surfaces.
    const ListedPoint& median = first[(last - first - 1) / 2];
    map(index) = median.depth;
    if (!confidence.empty()) confidence(index) = median.confidence;
    first = last;
  }
  input.invalid = std::vector<double>();
  input.holes = cv::Mat();
  input.confidence = confidence;
  remarks.notes.push_back(
      fmt::format("its {} points are read as x, y and depth, and measure {} of "
                  "the guide's pixels",
                  std::max(list.rows, list.cols), pixels));
  return map;
}

}  // namespace rgif
