#include "plus/solve/layers.hpp"

#include <array>
#include <bit>
#include <cmath>
#include <cstdint>
#include <numeric>
#include <vector>

#include "core/prepare/enlarge.hpp"
#include "plus/quantile.hpp"
#include "plus/solve/solve.hpp"
#include "rgif/runtime.hpp"
#include "rgif/units.hpp"

namespace rgif::plus {
namespace {

/// Counts by a float's exponent.
using Octaves = cv::Vec<int, 256>;

/// The biased exponent of an IEEE 754 float: the eight bits above the 23 of its mantissa.
int octave_of(float value) {
  return static_cast<int>(std::bit_cast<std::uint32_t>(value) >> 23U & 255U);
}

Octaves octaves_of(const Prepared& input) {
  constexpr int kStrips = 8;  // Each has its own counts, so threads share none.
  std::array<Octaves, kStrips> strips{};
  parallel_for(kStrips, [&](int strip) {
    cv::Mat_<float> row;
    for (int y = strip; y < input.original.rows; y += kStrips) {
      input.original.row(y).convertTo(row, CV_32F);
      const float* known =
          input.sample_confidence.empty() ? nullptr : input.sample_confidence.ptr<float>(y);
      for (int x = 0; x < row.cols; ++x) {
        if (known == nullptr || known[x] > 0) ++strips[strip][octave_of(row(x))];
      }
    }
  });
  return std::accumulate(strips.begin(), strips.end(), Octaves());
}

/// The input with other values, of which those in `kept` count.
Prepared layer_of(const Prepared& input, const cv::Mat& values, const cv::Mat& kept, Range range) {
  Prepared layer;
  layer.original = values;
  layer.range = range;
  layer.samples = range.normalise(values);
  kept.convertTo(layer.sample_confidence, CV_32F, 1.0 / 255);
  if (!input.sample_confidence.empty())
    layer.sample_confidence = layer.sample_confidence.mul(input.sample_confidence);
  layer.problem.guide = input.problem.guide;
  fill_and_enlarge(layer);
  return layer;
}

}  // namespace

std::optional<double> background_threshold(const Prepared& input) {
  // Three empty octaves part two layers. If few samples are near, they may be the small end of one
  // layer, as disparities have, and it takes ten.
  struct Gap {
    int octaves;
    double least_near_share;
  };
  constexpr std::array kGaps{Gap{3, 0.2}, Gap{10, 0.005}};
  constexpr int kExponentOfOne = 127;
  const Octaves counts = octaves_of(input);
  const double total = std::accumulate(counts.val, counts.val + Octaves::channels, 0.0);
  double below = 0;
  int last = 0;
  for (int octave = 1; octave < Octaves::channels; ++octave) {  // 0 is on neither side.
    if (counts[octave] == 0) continue;
    for (const Gap& gap : kGaps) {
      if (octave - last > gap.octaves && below >= gap.least_near_share * total)
        return std::ldexp(1.0, last + 2 - kExponentOfOne);  // An octave above the near layer.
    }
    below += counts[octave];
    last = octave;
  }
  return std::nullopt;
}

cv::Mat solve_in_layers(const Prepared& input, double threshold,
                        const std::function<cv::Mat(const Prepared&)>& solve) {
  cv::Mat values;
  input.original.convertTo(values, CV_64F);
  const cv::Mat known = input.sample_confidence.empty()
                            ? cv::Mat(values.size(), CV_8U, cv::Scalar(255))
                            : input.sample_confidence > 0;
  const cv::Mat magnitude = cv::abs(values);
  const cv::Mat near = known & (magnitude <= threshold);
  cv::Mat far = known & (magnitude > threshold);

  // How much of each sample is background. One that is a vast constant shows in any cell that it
  // touches, by its share of that cell.
  cv::Mat share;
  far.convertTo(share, CV_64F, 1.0 / 255);
  std::vector<double> distances;
  for (int i = 0; i < static_cast<int>(values.total()); ++i) {
    if (far.at<uchar>(i) != 0) distances.push_back(values.at<double>(i));
  }
  const double median = quantile_of(distances, 0.5);
  constexpr double kVast = 1e3;         // Times the threshold.
  constexpr double kWhollyFar = 0.999;  // Any less, and the sample mixes the two layers.
  if (std::abs(median) > kVast * threshold) {
    cv::Mat(cv::min(values / median, 1)).copyTo(share, far);
    far &= share > kWhollyFar;
  }

  const auto in_levels = [&](const cv::Mat& kept) {
    const Prepared layer = layer_of(input, values, kept, robust_range(values, kept));
    const double scale = 255 / (input.range.high - input.range.low);
    cv::Mat levels;
    layer.range.restore(solve(layer), CV_64F)
        .convertTo(levels, CV_32F, scale, -scale * input.range.low);
    return levels;
  };
  constexpr double kHalfShare = 127.5;  // In levels.
  const cv::Mat is_far = solve(layer_of(input, share, known, {0, 1})) > kHalfShare;
  const cv::Mat background = in_levels(far);
  cv::Mat result = in_levels(near);
  background.copyTo(result, is_far);
  return result;
}

}  // namespace rgif::plus
