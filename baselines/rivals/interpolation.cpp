#include "rivals/interpolation.hpp"

#include <algorithm>
#include <array>
#include <opencv2/imgproc.hpp>
#include <vector>

#include "core/base/memory.hpp"
#include "core/prepare/resample.hpp"

namespace rgif::baselines {
namespace {

// Subdiv2D's vertex and three edges, and two triangles in the list, in vectors that double.
constexpr double kBytesPerCorner = 400;

/// Distances, labels, the filled samples and masks; and the result.
double filling_bytes(const Prepared& input) {
  return image_bytes(input.samples.size(), 5) + image_bytes(input.problem.target.size());
}

/// 255 at the holes; empty if there is none.
cv::Mat holes_among(const Prepared& input) {
  if (input.sample_confidence.empty()) return {};
  const cv::Mat holes = input.sample_confidence <= 0;
  return cv::countNonZero(holes) > 0 ? holes : cv::Mat();
}

/// Only samples that touch a hole can be corners of a triangle over one.
std::vector<cv::Point> samples_beside(const cv::Mat& holes) {
  cv::Mat near;
  cv::dilate(holes, near, {});
  std::vector<cv::Point> points;
  cv::findNonZero(near & ~holes, points);
  return points;
}

std::vector<cv::Vec6f> delaunay_triangles(const std::vector<cv::Point>& points, cv::Size size) {
  // Subdiv2D loses the hull's thin triangles to its own outer corners, unless those are far away.
  constexpr int kMarginInSides = 8;
  const int margin = kMarginInSides * std::max(size.width, size.height);
  cv::Subdiv2D subdivision({-margin, -margin, 2 * margin, 2 * margin});
  for (const cv::Point point : points) subdivision.insert(cv::Point2f(point));
  std::vector<cv::Vec6f> triangles;
  subdivision.getTriangleList(triangles);
  return triangles;
}

void fill_triangle(const cv::Vec6f& triangle, const cv::Mat_<uchar>& holes,
                   cv::Mat_<float>& image) {
  const auto corner = [&](int i) {
    return cv::Point(cvRound(triangle[2 * i]), cvRound(triangle[2 * i + 1]));
  };
  const std::array corners{corner(0), corner(1), corner(2)};
  const double area = (corners[1] - corners[0]).cross(corners[2] - corners[0]);
  const cv::Rect box = cv::boundingRect(corners);
  if (area == 0 || (box & cv::Rect({}, image.size())) != box) return;
  for (int y = box.y; y < box.br().y; ++y) {
    for (int x = box.x; x < box.br().x; ++x) {
      if (holes(y, x) == 0) continue;
      const cv::Point pixel(x, y);
      double value = 0;
      bool inside = true;
      for (int i = 0; i < 3 && inside; ++i) {
        // A corner's weight is the share of the area that lies opposite it.
        const double weight =
            (corners[(i + 1) % 3] - pixel).cross(corners[(i + 2) % 3] - pixel) / area;
        inside = weight >= 0;
        value += weight * image(corners[i]);
      }
      if (inside) image(pixel) = static_cast<float>(value);
    }
  }
}

}  // namespace

cv::Mat_<float> filled_by_nearest(const cv::Mat_<float>& samples, const cv::Mat_<uchar>& holes) {
  if (holes.empty()) return samples.clone();
  cv::Mat distances;
  cv::Mat_<int> labels;
  cv::distanceTransform(holes, distances, labels, cv::DIST_L2, cv::DIST_MASK_5,
                        cv::DIST_LABEL_PIXEL);
  std::vector<float> value_of(holes.total() - cv::countNonZero(holes) + 1);
  for (int y = 0; y < samples.rows; ++y) {
    for (int x = 0; x < samples.cols; ++x) {
      if (holes(y, x) == 0) value_of[labels(y, x)] = samples(y, x);
    }
  }
  cv::Mat_<float> filled(samples.size());
  std::transform(labels.begin(), labels.end(), filled.begin(),
                 [&](int label) { return value_of[label]; });
  return filled;
}

cv::Mat nearest_interpolation(const Prepared& input, std::size_t memory_limit) {
  require_memory("nearest", input.problem, filling_bytes(input), memory_limit);
  return resize_nearest(filled_by_nearest(input.samples, holes_among(input)),
                        input.problem.target.size());
}

cv::Mat linear_interpolation(const Prepared& input, std::size_t memory_limit) {
  const cv::Mat holes = holes_among(input);
  const std::vector<cv::Point> corners =
      holes.empty() ? std::vector<cv::Point>() : samples_beside(holes);
  require_memory("linear", input.problem,
                 filling_bytes(input) + kBytesPerCorner * static_cast<double>(corners.size()),
                 memory_limit);
  cv::Mat_<float> filled = filled_by_nearest(input.samples, holes);
  for (const cv::Vec6f& triangle : delaunay_triangles(corners, filled.size()))
    fill_triangle(triangle, holes, filled);
  cv::Mat result;
  cv::resize(filled, result, input.problem.target.size(), 0, 0, cv::INTER_LINEAR);
  return result;
}

}  // namespace rgif::baselines
