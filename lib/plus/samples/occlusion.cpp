#include "plus/samples/occlusion.hpp"

#include <algorithm>
#include <cfloat>
#include <cmath>
#include <cstddef>
#include <opencv2/imgproc.hpp>

#include "plus/kernels/consensus.hpp"
#include "rgif/runtime.hpp"

namespace rgif::plus {
namespace {

/// A ratio of nearness. Less is within what a slanted surface gives.
constexpr float kNearer = 1.3F;

/// Squared.
float colour_distance(const Planes& guide, cv::Point a, cv::Point b) {
  float square = 0;
  for (std::size_t c = 0; c < guide.size(); ++c) {
    const float difference = guide[c].row(a.y)[a.x] - guide[c].row(b.y)[b.x];
    square += (c == 0 ? 1 : kernels::kChromaWeight) * difference * difference;
  }
  return square;
}

/// Calls `use(place, nearness)` for each sample in the region.
template <class Use>
void for_known(const cv::Mat& nearness, const cv::Mat& confidence, const cv::Rect& region,
               const Use& use) {
  for (int y = region.y; y < region.br().y; ++y) {
    const float *known = confidence.ptr<float>(y), *values = nearness.ptr<float>(y);
    // Listed first, without a branch, which few known among many holes would keep misleading.
    cv::AutoBuffer<int, 2048> columns(region.width);
    int count = 0;
    for (int x = region.x; x < region.br().x; ++x) {
      columns[count] = x;
      count += int{known[x] > 0};
    }
    for (int i = 0; i < count; ++i) use(cv::Point(columns[i], y), values[columns[i]]);
  }
}

/// Whether nearer samples within `radius` enclose the one `at`, and the guide shows no gap there.
bool is_occluded(const cv::Mat& nearness, const cv::Mat& confidence, const Planes& guide,
                 cv::Point at, int radius, float spacing) {
  constexpr float kEnclosed = 0.2F;  // Beside a straight edge, the measure below is about 0.15.
  constexpr float kShown = 20 * 20;  // A difference in colour that is plain to see.
  // In a gap, the near colours are twice as far off as the far ones.
  constexpr float kFarColourMargin = 4;
  const float own = nearness.at<float>(at);
  float total = 0;
  float nearer = 0;
  cv::Point2f direction;
  float to_near = FLT_MAX;  // The least squared distances in colour.
  float to_far = FLT_MAX;
  const cv::Point corner(radius, radius);
  const cv::Rect window =
      cv::Rect(at - corner, at + corner + cv::Point(1, 1)) & cv::Rect({}, nearness.size());
  for_known(nearness, confidence, window, [&](cv::Point other, float value) {
    if (other == at) return;
    const cv::Point2f offset = other - at;
    const float square = offset.dot(offset);
    const float weight = std::exp(-0.5F * square / (spacing * spacing));
    total += weight;
    float& least = value > kNearer * own ? to_near : to_far;
    least = std::min(least, colour_distance(guide, at, other));
    if (value <= kNearer * own) return;
    nearer += weight;
    direction += offset * (weight / std::sqrt(square));
  });

  const bool shown = to_near > kShown + kFarColourMargin * std::min(to_far, kShown);
  // Nearer samples on one side only are an edge; their directions then add up.
  return !shown && nearer - cv::norm(direction) > kEnclosed * total;
}

}  // namespace

cv::Mat without_occluded(const cv::Mat& nearness, const cv::Mat& confidence, const Planes& guide,
                         float spacing) {
  const int radius = cvCeil(2 * spacing);  // Two deviations of the neighbours' Gaussian weight.
  const cv::Rect image({}, nearness.size());
  const auto strip = [&](int row) {
    return cv::Rect(0, row * radius, image.width, radius) & image;
  };

  // The nearest sample around each block rules out most samples at once.
  cv::Mat_<float> nearest((image.height + radius - 1) / radius, (image.width + radius - 1) / radius,
                          0.0F);
  parallel_for(nearest.rows, [&](int row) {
    for_known(nearness, confidence, strip(row), [&](cv::Point at, float value) {
      nearest(row, at.x / radius) = std::max(nearest(row, at.x / radius), value);
    });
  });
  cv::dilate(nearest, nearest, {});

  cv::Mat kept(confidence.size(), CV_32F);
  parallel_for(nearest.rows, [&](int row) {
    confidence(strip(row)).copyTo(kept(strip(row)));
    for_known(nearness, confidence, strip(row), [&](cv::Point at, float own) {
      if (nearest(row, at.x / radius) <= kNearer * own) return;
      if (is_occluded(nearness, confidence, guide, at, radius, spacing)) kept.at<float>(at) = 0;
    });
  });
  return kept;
}

}  // namespace rgif::plus
