#include "plus/pictures/tone_curve.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>
#include <vector>

#include "core/applications/luminance.hpp"
#include "rgif/minimise.hpp"
#include "rgif/presets.hpp"
#include "rgif/runtime.hpp"

namespace rgif::plus {
namespace {

/// A gain on log luminance that shows a contrast as it is, since the result is display-encoded.
constexpr double kTrueContrast = 1 / 2.2;

cv::Mat base_of(const cv::Mat& log_luminance, std::size_t memory_limit) {
  // One scale for every picture: a lamp that comes into view changes nothing elsewhere.
  constexpr double kLevelsToAFactorOfE = 32;
  const cv::Mat levels = log_luminance * kLevelsToAFactorOfE;
  Options options = presets::gentle_tonemap(2);
  options.memory_limit = memory_limit;
  return minimise({levels, levels, {}}, options).image / kLevelsToAFactorOfE;
}

/// The mean of the values between two quantiles. A single quantile jumps when a lamp's area passes
/// it.
double mean_between(const std::vector<float>& sorted, double low, double high) {
  const auto count = static_cast<double>(sorted.size());
  const auto first = sorted.begin() + cvFloor(low * count);
  const auto last = sorted.begin() + cvCeil(high * count);
  return std::accumulate(first, last, 0.0) / static_cast<double>(last - first);
}

std::vector<float> sorted_sample(const cv::Mat_<float>& image) {
  constexpr double kEnough = 200'000;
  const int step = cvCeil(std::sqrt(static_cast<double>(image.total()) / kEnough));
  std::vector<float> values;
  for (int y = 0; y < image.rows; y += step) {
    for (int x = 0; x < image.cols; x += step) values.push_back(image(y, x));
  }
  std::ranges::sort(values);
  return values;
}

/// Leaves values up to the knee, and never reaches 1.
float shoulder(float value) {
  constexpr float kKnee = 0.65F;
  const float over = (value - kKnee) / (1 - kKnee);
  return value <= kKnee ? value : kKnee + (1 - kKnee) * over / (1 + over);
}

}  // namespace

cv::Mat map_tones(const cv::Mat& colours, double exposure, double saturation,
                  std::size_t memory_limit) {
  // Where the base's ends go on the display, and the most that its middle may show as.
  constexpr double kDarkEnd = 0.1;
  constexpr double kBrightEnd = 0.8;
  constexpr double kBrightestMiddle = 0.55;
  // A compressed base makes detail look flatter.
  constexpr double kDetailGain = 1.15 * kTrueContrast;
  const cv::Mat_<float> luminance = luminance_of(colours);
  cv::Mat_<float> logarithm;
  cv::log(luminance, logarithm);
  const cv::Mat_<float> base = base_of(logarithm, memory_limit);
  const std::vector<float> sorted = sorted_sample(base);
  const double bright = mean_between(sorted, 0.85, 0.98);
  const double dark = mean_between(sorted, 0.005, 0.05);
  const double gain =
      std::min(kTrueContrast, std::log(kBrightEnd / kDarkEnd) / std::max(bright - dark, 1e-6));
  const double offset =
      exposure * std::numbers::ln2 +
      std::min(std::log(kBrightEnd) - gain * bright,
               std::log(kBrightestMiddle) - gain * mean_between(sorted, 0.25, 0.75));
  cv::Mat mapped(colours.size(), colours.type());
  const int channels = colours.channels();
  parallel_for(colours.rows, [&](int y) {
    for (int x = 0; x < colours.cols; ++x) {
      const auto shown = static_cast<float>(
          std::exp(gain * base(y, x) + kDetailGain * (logarithm(y, x) - base(y, x)) + offset));
      auto* pixel = mapped.ptr<float>(y, x);
      for (int c = 0; c < channels; ++c)
        pixel[c] = shown * std::pow(colours.ptr<float>(y, x)[c] / luminance(y, x),
                                    static_cast<float>(saturation));
      const float greatest = *std::max_element(pixel, pixel + channels);
      // A light whose luminance is beyond the display pales to white, as it does to the eye.
      const float paling = shown > 1 ? 1 - 1 / shown : 0;
      for (int c = 0; c < channels; ++c)
        pixel[c] = shoulder(greatest) * std::lerp(pixel[c] / greatest, 1.0F, paling);
    }
  });
  return mapped;
}

}  // namespace rgif::plus
