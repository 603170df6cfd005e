#include "plus/pictures/clipping.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "rgif/runtime.hpp"

namespace rgif::plus {
namespace {

constexpr int kWhite = 255;

/// The true value x for which max(x + noise, 0) has this mean and deviation; at least 0.
double before_clipping(double mean, double deviation) {
  // The mean and the deviation of max(z + n, 0) for a unit normal n. Their ratio grows with z.
  const auto moments = [](double z) {
    const double below = std::erfc(-z / std::numbers::sqrt2) / 2;
    const double density = std::exp(-z * z / 2) * std::numbers::inv_sqrtpi / std::numbers::sqrt2;
    const double first = z * below + density;
    return cv::Vec2d(first, std::sqrt((z * z + 1) * below + z * density - first * first));
  };
  constexpr double kUnclipped = 6;  // Deviations from the end.
  if (mean > kUnclipped * deviation) return mean;
  double low = 0;
  double high = kUnclipped;
  for (int halving = 0; halving < 20; ++halving) {
    const double z = (low + high) / 2;
    (moments(z)[0] * deviation < moments(z)[1] * mean ? low : high) = z;
  }
  return low * mean / moments(low)[0];
}

}  // namespace

void remove_clipping_bias(const cv::Mat& noisy, const PictureNoise& noise, cv::Mat& denoised) {
  double least = 0;
  double most = 0;
  cv::minMaxIdx(noisy.reshape(1), &least, &most);
  std::array<float, kWhite + 1> shifts{};
  for (int level = 0; level <= kWhite; ++level) {
    const double deviation = noise.sigma_at(static_cast<float>(level));
    if (least == 0) shifts[level] += static_cast<float>(before_clipping(level, deviation) - level);
    if (most == kWhite)
      shifts[level] -=
          static_cast<float>(before_clipping(kWhite - level, deviation) - (kWhite - level));
  }
  parallel_for(denoised.rows, [&](int y) {
    for (float& value : cv::Mat_<float>(denoised.row(y).reshape(1))) {
      const float level = std::clamp<float>(value, 0, kWhite);
      const int below = std::min(static_cast<int>(level), kWhite - 1);
      value += std::lerp(shifts[below], shifts[below + 1], level - static_cast<float>(below));
      value = std::clamp(value, static_cast<float>(least), static_cast<float>(most));
    }
  });
}

}  // namespace rgif::plus
