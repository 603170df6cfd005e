#include "plus/reading/wave_noise.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>

#include "plus/epsilon.hpp"
#include "plus/linear_step.hpp"
#include "plus/reading/lag_noise.hpp"
#include "rgif/runtime.hpp"

namespace rgif::plus {
namespace {

constexpr int kLags = 6;  ///< 1, 2, 4 ... 32 times the samples' spacing.
using Variogram = std::array<LagNoise, kLags>;

// Of the spread, `usual / quiet`. It is 1 in Gaussian noise, and greater where there is shape.
constexpr LinearStep kSpreadAtMostGaussian{.zero_at = 1.24F, .one_at = 1.16F};
constexpr LinearStep kSpreadAtLeastGaussian{.zero_at = 0.88F, .one_at = 0.93F};
constexpr LinearStep kEvenAtFirstLag{.zero_at = 1.7F, .one_at = 1.4F};
constexpr LinearStep kEvenAtLaterLag{.zero_at = 1.75F, .one_at = 1.35F};

// Of the growth from one lag to its double. It is 1 where noise has levelled off, and 4 for shape.
constexpr LinearStep kNotRising{.zero_at = 1.45F, .one_at = 1.3F};
constexpr LinearStep kNotFalling{.zero_at = 0.85F, .one_at = 0.95F};
constexpr LinearStep kSlowerThanShape{.zero_at = 3.5F, .one_at = 2.7F};
constexpr LinearStep kSlowerThanResampledShape{.zero_at = 2.6F, .one_at = 2.2F};
constexpr LinearStep kLevelledOff{.zero_at = 1.9F, .one_at = 1.6F};

/// Waves that a sensor has smoothed grow as fast as shape at first. They differ from it in being
/// Gaussian at every lag, up to one where they stand still.
float smooth_noise(const Variogram& lags) {
  constexpr std::size_t kFirstStillLag = 3;  // Smoothed waves are at least 8 samples long.
  float gaussian = 1;
  float found = 0;
  for (std::size_t i = 1; i < lags.size(); ++i) {
    const float spread = lags[i].usual / (lags[i].quiet + kEpsilon);
    const float growth = lags[i].quiet / (lags[i - 1].quiet + kEpsilon);
    gaussian =
        std::min({gaussian, kSpreadAtMostGaussian.at(spread), kSpreadAtLeastGaussian.at(spread)});
    if (i >= kFirstStillLag)
      found = std::max(found, gaussian * kNotRising.at(growth) * kNotFalling.at(growth));
  }
  return found;
}

/// The least deviation to divide by. Where the values are rounded, the shortest lags show the steps
/// and not the noise, so a share of a longer lag's stands in.
float least_divisor(const Variogram& lags, bool resampled) {
  // Of `quiet / usual`: rounding makes neighbours equal.
  constexpr LinearStep kMostlyEqual{.zero_at = 0.4F, .one_at = 0.2F};
  constexpr int kLongerLag = 3;
  constexpr float kShare = 0.15F;
  if (resampled) return kEpsilon;
  const float rounded = kMostlyEqual.at(lags[0].quiet / (lags[0].usual + kEpsilon));
  return std::max(kShare * rounded * lags[kLongerLag].quiet, kEpsilon);
}

/// For each lag, how far it and all shorter ones look like noise, and not like shape.
std::array<float, kLags> noise_gates(const Variogram& lags, float least, bool resampled) {
  const auto over = [&](float value, float below) { return value / std::max(below, least); };
  float gate = resampled ? kEvenAtFirstLag.at(over(lags[0].usual, lags[0].quiet)) : 1;
  const float smooth = smooth_noise(lags);
  std::array<float, kLags> gates{};
  for (int i = 1; i < kLags; ++i) {
    const float now = lags[i].quiet;
    if (resampled || i > 1) gate *= kEvenAtLaterLag.at(over(lags[i].usual, now));
    const float growth = over(now, lags[i - 1].quiet);
    gates[i] = gate *= resampled ? kSlowerThanResampledShape.at(growth)
                                 : std::max(kSlowerThanShape.at(growth), smooth);
  }
  return gates;
}

}  // namespace

SharedNoise measure_waves(const cv::Mat& samples, const cv::Mat& confidence, float scatter,
                          float typical, bool resampled) {
  const int unit = cvRound(scatter);
  Variogram lags;
  parallel_for(kLags,
               [&](int i) { lags[i] = noise_at_lag(samples, confidence, unit << i, unit | 1); });

  const float least = least_divisor(lags, resampled);
  const std::array<float, kLags> gates = noise_gates(lags, least, resampled);
  float levelled = 0;
  float variance = 0;
  float octaves = 0;
  for (int i = kLags - 1; i > 0; --i) {
    const float before = lags[i - 1].quiet, now = lags[i].quiet;
    if (now > 0)
      levelled = std::max(levelled, gates[i] * kLevelledOff.at(now / std::max(before, least)));
    const float added = levelled * levelled * std::max(now * now - before * before, 0.0F);
    variance += added;
    octaves += added * static_cast<float>(i);
  }
  if (variance == 0) return {};
  const float sigma = std::sqrt(variance);
  const float lag = std::exp2(octaves / variance);

  // Weaker waves are left to the solve.
  constexpr LinearStep kAboveWhiteNoise{.zero_at = 2.8F, .one_at = 3.6F};
  // No camera errs by a thirtieth of the distance.
  constexpr LinearStep kPlausible{.zero_at = 0.035F, .one_at = 0.025F};
  // A reduced map is a benchmark's, or was cleaned, so its short waves are taken for detail.
  constexpr LinearStep kLongWaves{.zero_at = 7, .one_at = 8.5F};
  const float white = std::max(lags[0].quiet, kEpsilon);
  const float weight = kAboveWhiteNoise.at(sigma / white) * kPlausible.at(sigma / typical) *
                       (resampled ? kLongWaves.at(lag) : 1);
  return {sigma, lag * static_cast<float>(unit), weight};
}

}  // namespace rgif::plus
