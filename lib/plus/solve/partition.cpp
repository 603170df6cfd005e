#include "plus/solve/partition.hpp"

#include <array>
#include <bit>
#include <cstdint>
#include <numeric>
#include <opencv2/imgproc.hpp>

#include "core/prepare/measure.hpp"
#include "plus/statistics.hpp"
#include "rgif/runtime.hpp"

namespace rgif::plus {
namespace {

/// Counts by a float's exponent.
using Octaves = cv::Vec<int, 256>;

Octaves octaves_of(const Prepared& input) {
  constexpr int kStrips = 8;
  std::array<Octaves, kStrips> strips{};
  parallel_for(kStrips, [&](int strip) {
    cv::Mat_<float> row;
    for (int y = strip; y < input.original.rows; y += kStrips) {
      input.original.row(y).convertTo(row, CV_32F);
      const float* known =
          input.sample_confidence.empty() ? nullptr : input.sample_confidence.ptr<float>(y);
      for (int x = 0; x < row.cols; ++x) {
        if (known == nullptr || known[x] > 0)
          ++strips[strip][static_cast<int>(std::bit_cast<std::uint32_t>(row(x)) >> 23U & 255U)];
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

constexpr int kFadingRows = 6;
/// The ends move in such steps, so that most frames of a stream have one shape and share buffers.
constexpr int kRowStep = 16;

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
        return std::ldexp(1.0, last + 2 - kExponentOfOne);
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
  constexpr double kVast = 1e3;
  if (std::abs(median) > kVast * threshold) {
    cv::Mat(cv::min(values / median, 1)).copyTo(share, far);
    far &= share > 0.999;
  }

  const auto in_levels = [&](const cv::Mat& kept) {
    const Prepared layer = layer_of(input, values, kept, robust_range(values, kept));
    const double scale = 255 / (input.range.high - input.range.low);
    cv::Mat levels;
    layer.range.restore(solve(layer), CV_64F)
        .convertTo(levels, CV_32F, scale, -scale * input.range.low);
    return levels;
  };
  const cv::Mat is_far = solve(layer_of(input, share, known, {0, 1})) > 127.5;
  const cv::Mat background = in_levels(far);
  cv::Mat result = in_levels(near);
  background.copyTo(result, is_far);
  return result;
}

cv::Range sampled_rows(const Prepared& input) {
  const cv::Mat& confidence = input.sample_confidence;
  const int height = input.problem.target.rows;
  if (confidence.size() != input.problem.target.size()) return {0, height};
  cv::Range rows(0, height);
  while (rows.size() > 1 && cv::countNonZero(confidence.row(rows.start)) == 0) ++rows.start;
  while (rows.size() > 1 && cv::countNonZero(confidence.row(rows.end - 1)) == 0) --rows.end;
  return {std::max(rows.start - kFadingRows, 0) / kRowStep * kRowStep,
          std::min(static_cast<int>(cv::alignSize(rows.end + kFadingRows, kRowStep)), height)};
}

Prepared rows_of(const Prepared& input, cv::Range rows) {
  if (rows.size() == input.problem.target.rows) return input;
  Prepared part = input;
  for (cv::Mat* image : {&part.problem.target, &part.problem.guide, &part.problem.confidence,
                         &part.samples, &part.sample_confidence, &part.original}) {
    if (!image->empty()) *image = image->rowRange(rows);
  }
  return part;
}

cv::Mat set_into(const cv::Mat& filled, cv::Range rows, const cv::Mat& solved) {
  cv::Mat result(filled.size(), CV_32F);
  parallel_for(filled.rows, [&](int y) {
    // How far inside it is, from an end that is not the image's.
    const int inside = std::min(rows.start == 0 ? kFadingRows + 1 : y + 1 - rows.start,
                                rows.end == filled.rows ? kFadingRows + 1 : rows.end - y);
    if (inside <= 0 || inside > kFadingRows) {
      const float* row = inside <= 0 ? filled.ptr<float>(y) : solved.ptr<float>(y - rows.start);
      std::copy_n(row, filled.cols, result.ptr<float>(y));
      return;
    }
    const double share = inside / (kFadingRows + 1.0);
    cv::addWeighted(solved.row(y - rows.start), share, filled.row(y), 1 - share, 0, result.row(y));
  });
  return result;
}

}  // namespace rgif::plus
