#include "plus/surfaces/sharpen.hpp"

#include <algorithm>
#include <cmath>
#include <opencv2/imgproc.hpp>

#include "rgif/runtime.hpp"

namespace rgif::plus {
namespace {

using Levels = cv::Mat_<float>;

constexpr int kSupportRadius = 3;  ///< Of the window in which a pixel is judged.
constexpr int kSearchRadius = 7;   ///< Of that in which it seeks a better value.
constexpr float kSameDepth = 4;    ///< Levels within which two pixels are on one surface.
/// A straight edge leaves a pixel half of its window, a corner a quarter, and a ramp one row.
constexpr float kEnoughSupport = 0.235F;

cv::Rect window_at(int x, int y, int radius, cv::Size size) {
  return cv::Rect(x - radius, y - radius, 2 * radius + 1, 2 * radius + 1) & cv::Rect({}, size);
}

/// The share of the window that lies at the depth of its centre.
float support_at(const Levels& depth, int x, int y) {
  const cv::Rect window = window_at(x, y, kSupportRadius, depth.size());
  const float own = depth(y, x);
  float sum = 0;
  for (int row = window.y; row < window.br().y; ++row) {
    for (int column = window.x; column < window.br().x; ++column) {
      const float distance = (depth(row, column) - own) / kSameDepth;
      const float nearness = 1 / (1 + distance * distance);
      sum += nearness * nearness;
    }
  }
  return sum / static_cast<float>(window.area());
}

/// How many levels each pixel would move to gain the support that it lacks.
Levels flying_penalties(const Levels& depth) {
  constexpr float kPerLack = 200;  // Levels for each unit of missing support.
  // More for a pixel between two surfaces than for a thin object, which lies beyond all around it.
  constexpr float kPerLevelBetween = 10;
  const cv::Mat square = cv::Mat::ones(2 * kSupportRadius + 1, 2 * kSupportRadius + 1, CV_8U);
  Levels least;
  Levels greatest;
  cv::erode(depth, least, square);
  cv::dilate(depth, greatest, square);
  Levels penalty(depth.size(), 0);
  parallel_for(depth.rows, [&](int y) {
    for (int x = 0; x < depth.cols; ++x) {
      const auto [nearer, farther] =
          std::minmax({depth(y, x) - least(y, x), greatest(y, x) - depth(y, x)});
      if (farther <= kSameDepth) continue;  // Every neighbour then gives a quarter or more.
      penalty(y, x) = (kPerLack + kPerLevelBetween * nearer) *
                      std::max(kEnoughSupport - support_at(depth, x, y), 0.0F);
    }
  });
  return penalty;
}

}  // namespace

cv::Mat sharpened(const cv::Mat& depth) {
  const Levels soft = depth;
  const Levels penalty = flying_penalties(soft);
  Levels sharp = soft.clone();
  parallel_for(soft.rows, [&](int y) {
    for (int x = 0; x < soft.cols; ++x) {
      float best = penalty(y, x);
      if (best == 0) continue;
      const cv::Rect window = window_at(x, y, kSearchRadius, soft.size());
      for (int row = window.y; row < window.br().y; ++row) {
        for (int column = window.x; column < window.br().x; ++column) {
          const float cost = std::abs(soft(row, column) - soft(y, x)) + penalty(row, column);
          if (cost >= best) continue;
          best = cost;
          sharp(y, x) = soft(row, column);
        }
      }
    }
  });
  return sharp;
}

}  // namespace rgif::plus
