#include "metrics/unit_check.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <vector>

#include "core/prepare/holes.hpp"
#include "core/prepare/resample.hpp"
#include "metrics/metrics.hpp"
#include "rgif/prepare.hpp"

namespace rgif::experiments {
namespace {

// The nearest units are a factor of 2 apart: the disparities of a picture and of its half.
constexpr double kOtherUnits = 1.8;
// A merely poor result can be that far off too, though not this far.
constexpr double kPlainlyOtherUnits = 8;

double median_magnitude(const cv::Mat_<double>& values, const std::vector<cv::Point>& pixels) {
  std::vector<double> magnitudes;
  magnitudes.reserve(pixels.size());
  for (const cv::Point pixel : pixels) magnitudes.push_back(std::abs(values(pixel)));
  const auto middle = magnitudes.begin() + std::ssize(magnitudes) / 2;
  std::nth_element(magnitudes.begin(), middle, magnitudes.end());
  return *middle;
}

/// Whether `values` are the `scaled` truth, to within a fifth, at nine pixels in ten.
bool is_scaled_copy(const cv::Mat_<double>& values, const cv::Mat_<double>& scaled,
                    const std::vector<cv::Point>& pixels) {
  const auto close = std::count_if(pixels.begin(), pixels.end(), [&](cv::Point pixel) {
    return 5 * std::abs(values(pixel) - scaled(pixel)) <= std::abs(scaled(pixel));
  });
  return 10 * close >= 9 * std::ssize(pixels);
}

}  // namespace

std::optional<std::string> unit_mismatch(const cv::Mat& depth, std::string_view name,
                                         const Reference& reference) {
  if (depth.empty() || reference.truth.empty() || !is_grey(depth) || !is_grey(reference.truth))
    return std::nullopt;
  const cv::Mat values = single_channel_depth(depth);
  const cv::Mat truth = resize_nearest(single_channel_depth(reference.truth), depth.size());
  std::vector<cv::Point> pixels;
  cv::findNonZero(known_mask(values, hole_marks(values, reference)) &
                      known_mask(truth, hole_marks(truth, reference)),
                  pixels);
  if (pixels.empty()) return std::nullopt;
  const double own = median_magnitude(values, pixels);
  const double expected = median_magnitude(truth, pixels);
  if (std::min(own, expected) == 0) return std::nullopt;
  const double ratio = std::max(own / expected, expected / own);
  if (ratio < kOtherUnits ||
      (ratio < kPlainlyOtherUnits &&
       !is_scaled_copy(values, own / expected * cv::Mat_<double>(truth), pixels)))
    return std::nullopt;
  return fmt::format(
      "the {}'s median is {:.4g} and the truth's is {:.4g}, so they seem to be in other units; "
      "save both in the same units",
      name, own, expected);
}

}  // namespace rgif::experiments
