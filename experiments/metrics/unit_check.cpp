#include "metrics/unit_check.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <vector>

#include "core/prepare/depth_channels.hpp"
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

// A result follows the truth, or its inverse, if the two correlate by this much.
constexpr double kFollows = 0.8;
// What people stretch a picture's greatest value to. A cast may take a level of 255 off it.
constexpr std::array kUsualTops{1.0, 255.0, 65535.0};
constexpr double kTopTolerance = 1.01 / 255;
// A stretched result is off by this share in scale at least, which an offset alone never is.
constexpr double kLeastStretch = 0.02;
// Fewer pixels may lie on any line by chance.
constexpr std::size_t kFewestForALine = 30;

/// The least-squares line that takes values to the truth.
struct LineFit {
  double slope = 1;
  double correlation = 0;
  double error_left = 1;  ///< The RMS error after it, over that before.
};

LineFit fit_line(const cv::Mat& values, const cv::Mat& truth) {
  const cv::Mat own = values - cv::mean(values);
  const cv::Mat expected = truth - cv::mean(truth);
  const double error = cv::norm(values, truth);
  if (cv::norm(own) == 0 || cv::norm(expected) == 0 || error == 0) return {};
  const double slope = own.dot(expected) / own.dot(own);
  return {slope, slope * cv::norm(own) / cv::norm(expected),
          cv::norm(slope * own - expected) / error};
}

cv::Mat values_at(const cv::Mat_<double>& image, const std::vector<cv::Point>& pixels) {
  cv::Mat_<double> values(1, static_cast<int>(pixels.size()));
  std::ranges::transform(pixels, values[0], [&](cv::Point pixel) { return image(pixel); });
  return values;
}

/// As its negative or as its reciprocal.
bool is_inverted(const cv::Mat& values, const cv::Mat& truth) {
  const bool positive = cv::countNonZero(truth <= 0) == 0;
  return fit_line(values, truth).correlation < -kFollows ||
         (positive && fit_line(values, -1 / truth).correlation < -kFollows);
}

/// The top to which the image's values were stretched, if a line undoes most of their error.
std::optional<double> stretched_to(const cv::Mat& image, const LineFit& fit) {
  if (fit.correlation < kFollows || fit.error_left > 0.5 || std::abs(fit.slope - 1) < kLeastStretch)
    return std::nullopt;
  double greatest = 0;
  cv::minMaxIdx(image, nullptr, &greatest, nullptr, nullptr, finite_mask(image));
  for (const double top : kUsualTops) {
    if (std::abs(greatest - top) <= kTopTolerance * top) return top;
  }
  return std::nullopt;
}

double median_magnitude(const cv::Mat& values) {
  std::vector<double> magnitudes = cv::Mat(cv::abs(values));
  const auto middle = magnitudes.begin() + std::ssize(magnitudes) / 2;
  std::nth_element(magnitudes.begin(), middle, magnitudes.end());
  return *middle;
}

/// Whether `values` are the `scaled` truth, to within a fifth, at nine pixels in ten.
bool is_scaled_copy(const cv::Mat& values, const cv::Mat& scaled) {
  const cv::Mat close = 5 * cv::abs(values - scaled) <= cv::abs(scaled);
  return 10L * cv::countNonZero(close) >= 9L * values.cols;
}

std::optional<std::string> other_units(const cv::Mat& values, const cv::Mat& truth,
                                       std::string_view name) {
  const double own = median_magnitude(values);
  const double expected = median_magnitude(truth);
  if (std::min(own, expected) == 0) return std::nullopt;
  const double ratio = std::max(own / expected, expected / own);
  if (ratio < kOtherUnits ||
      (ratio < kPlainlyOtherUnits && !is_scaled_copy(values, own / expected * truth)))
    return std::nullopt;
  return fmt::format(
      "the {}'s median is {:.4g} and the truth's is {:.4g}, so they seem to be in other units; "
      "save both in the same units",
      name, own, expected);
}

}  // namespace

std::optional<std::string> brightness_mismatch(const cv::Mat& picture, const cv::Mat& truth) {
  if (truth.empty()) return std::nullopt;
  const auto brightness = [](const cv::Mat& image) {
    return cv::mean(without_alpha(image).reshape(1))[0];
  };
  const double own = brightness(picture);
  const double expected = brightness(truth);
  if (!(std::min(own, expected) > 0) ||
      std::max(own / expected, expected / own) < kPlainlyOtherUnits)
    return std::nullopt;
  return fmt::format(
      "the result's mean is {:.4g} and the truth's is {:.4g}, so they seem to be on other scales; "
      "give the result on the input's scale",
      own, expected);
}

std::optional<std::string> unit_mismatch(const cv::Mat& depth, std::string_view name,
                                         const Reference& reference) {
  if (depth.empty() || reference.truth.empty() || !is_grey(depth) || !is_grey(reference.truth))
    return std::nullopt;
  const cv::Mat image = single_channel_depth(depth);
  const cv::Mat whole_truth = resize_nearest(single_channel_depth(reference.truth), depth.size());
  cv::Mat compared = known_mask(image, hole_marks(image, reference)) &
                     known_mask(whole_truth, hole_marks(whole_truth, reference));
  if (!reference.mask.empty()) compared &= resize_nearest(reference.mask, depth.size());
  if (reference.max_depth) compared &= whole_truth <= *reference.max_depth;
  std::vector<cv::Point> pixels;
  cv::findNonZero(compared, pixels);
  if (pixels.empty()) return std::nullopt;
  const cv::Mat values = values_at(image, pixels);
  const cv::Mat truth = values_at(whole_truth, pixels);
  if (pixels.size() < kFewestForALine) return other_units(values, truth, name);

  if (is_inverted(values, truth))
    return fmt::format(
        "the {} falls where the truth rises, so it seems to be inverted, as disparity is against "
        "depth; convert it to the truth's quantity and units",
        name);
  const LineFit fit = fit_line(values, truth);
  if (const auto top = stretched_to(image, fit))
    return fmt::format(
        "the {} reaches {} and follows the truth on another scale, so it seems to be stretched for "
        "each image, as for display; save the values themselves, in the truth's units, as .npy or "
        ".pfm",
        name, *top);
  if (auto slip = other_units(values, truth, name)) return slip;
  if (fit.correlation < kFollows || fit.error_left > 0.25 ||
      std::max(fit.slope, 1 / fit.slope) < kOtherUnits)
    return std::nullopt;
  return fmt::format(
      "the {} follows the truth on a scale of {:.3g} and with an offset, so it seems to be "
      "rescaled "
      "for each image; undo that, so that it is in the truth's units",
      name, 1 / fit.slope);
}

}  // namespace rgif::experiments
