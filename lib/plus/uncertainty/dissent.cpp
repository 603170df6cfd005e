#include "plus/uncertainty/dissent.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

#include "plus/epsilon.hpp"
#include "rgif/runtime.hpp"

namespace rgif::plus {
namespace {

/// Evenly over a disc, on a sunflower's spiral.
std::vector<cv::Point> spread_over_disc(float radius) {
  constexpr int kCount = 24;
  constexpr double kGoldenAngle = 2.39996;
  std::vector<cv::Point> offsets;
  for (int i = 0; i < kCount; ++i) {
    const double distance = radius * std::sqrt((i + 0.5) / kCount);
    offsets.emplace_back(cvRound(distance * std::cos(kGoldenAngle * i)),
                         cvRound(distance * std::sin(kGoldenAngle * i)));
  }
  return offsets;
}

/// Summed over the channels.
float variance_of(const std::vector<cv::Mat>& channels) {
  double variance = 0;
  for (const cv::Mat& channel : channels) {
    cv::Scalar mean;
    cv::Scalar deviation;
    cv::meanStdDev(channel, mean, deviation);
    variance += deviation[0] * deviation[0];
  }
  return static_cast<float>(variance);
}

}  // namespace

cv::Mat dissent_within(const cv::Mat& depth, const cv::Mat& guide, float radius) {
  constexpr float kAlike = 0.06F;      // A squared difference, as a share of the guide's variance.
  constexpr float kOwnWeight = 0.02F;  // For a pixel that looks like no other.
  std::vector<cv::Mat> channels;
  cv::split(guide, channels);
  const float per_square = 1 / (kAlike * variance_of(channels) + kEpsilon);
  const std::vector<cv::Point> offsets = spread_over_disc(radius);
  cv::Mat dissent = cv::Mat::zeros(depth.size(), CV_32F);
  parallel_for(depth.rows, [&, per_square, width = depth.cols](int y) {
    std::vector<float> squares(width);
    std::vector<float> totals(width, kOwnWeight);
    auto* sums = dissent.ptr<float>(y);
    for (const auto [dx, dy] : offsets) {
      if (y + dy < 0 || y + dy >= depth.rows) continue;
      const int begin = std::max(0, -dx);
      const int end = std::min(width, width - dx);
      std::ranges::fill(squares, 0);
      for (const cv::Mat& channel : channels) {
        const float *own = channel.ptr<float>(y), *other = channel.ptr<float>(y + dy);
        for (int x = begin; x < end; ++x)
          squares[x] += (other[x + dx] - own[x]) * (other[x + dx] - own[x]);
      }
      const float *own = depth.ptr<float>(y), *other = depth.ptr<float>(y + dy);
      for (int x = begin; x < end; ++x) {
        const float root = 1 / (1 + per_square * squares[x]);
        sums[x] += root * root * std::abs(other[x + dx] - own[x]);
        totals[x] += root * root;
      }
    }
    for (int x = 0; x < width; ++x) sums[x] /= totals[x];
  });
  return dissent;
}

}  // namespace rgif::plus
