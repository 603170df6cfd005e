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
constexpr LinearStep kMostlyEqual{.zero_at = 4, .one_at = 8};  // Rounding makes neighbours so.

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
    const float spread = lags[i].usual / lags[i].quiet;
    const float growth = lags[i].quiet / lags[i - 1].quiet;
    gaussian =
        std::min({gaussian, kSpreadAtMostGaussian.at(spread), kSpreadAtLeastGaussian.at(spread)});
    if (i >= kFirstStillLag)
      found = std::max(found, gaussian * kNotRising.at(growth) * kNotFalling.at(growth));
  }
  return found;
}

/// For each lag, how far it and all shorter ones look like noise, and not like shape.
std::array<float, kLags> noise_gates(const Variogram& lags, bool resampled) {
  const float spread = lags[0].usual / lags[0].quiet;
  const float smooth = smooth_noise(lags);
  std::array<float, kLags> gates{resampled ? kEvenAtFirstLag.at(spread) : 1};
  for (int i = 1; i < kLags; ++i) {
    const float growth = lags[i].quiet / lags[i - 1].quiet;
    const float even = resampled || i > 1 ? kEvenAtLaterLag.at(lags[i].usual / lags[i].quiet) : 1;
    // Where the values are rounded, the first lag shows the steps and not the noise.
    const float excused = i == 1 ? std::max(smooth, kMostlyEqual.at(spread)) : smooth;
    gates[i] = gates[i - 1] * even *
               (resampled ? kSlowerThanResampledShape.at(growth)
                          : std::max(kSlowerThanShape.at(growth), excused));
  }
  return gates;
}

/// How clearly there are waves of two to four samples. Shape adds more variance with each octave,
/// so they are what those two octaves add beyond twice the next one.
float grain_in(const Variogram& lags) {
  // Of its deviation over the white noise's. By chance alone that reaches 0.4.
  constexpr LinearStep kBeyondChance{.zero_at = 0.5F, .one_at = 0.8F};
  const auto variance = [&](int octave) { return lags[octave].quiet * lags[octave].quiet; };
  const float grain = variance(2) - variance(0) - 2 * std::abs(variance(3) - variance(2));
  return kBeyondChance.at(std::sqrt(std::max(grain, 0.0F)) / lags[0].quiet);
}

}  // namespace

SharedNoise measure_waves(const cv::Mat& samples, const cv::Mat& confidence, float scatter,
                          float typical, bool resampled) {
  const int unit = cvRound(scatter);
  Variogram lags;
  const float least = kFloatResolution * typical + kEpsilon;
  parallel_for(kLags, [&](int i) {
    const LagNoise noise = noise_at_lag(samples, confidence, unit << i, unit | 1);
    lags[i] = {std::max(noise.quiet, least), std::max(noise.usual, least)};
  });

  const std::array<float, kLags> gates = noise_gates(lags, resampled);
  float levelled = 0;
  float variance = 0;
  float octaves = 0;
  for (int i = kLags - 1; i > 0; --i) {
    const float before = lags[i - 1].quiet, now = lags[i].quiet;
    if (now > least) levelled = std::max(levelled, gates[i] * kLevelledOff.at(now / before));
    const float added = levelled * levelled * std::max(now * now - before * before, 0.0F);
    variance += added;
    octaves += added * static_cast<float>(i);
  }
  if (variance == 0) return {};
  const float sigma = std::sqrt(variance);
  const float lag = std::exp2(octaves / variance);

  // Weaker waves cannot be told from the shapes that rise out of white noise.
  constexpr LinearStep kAboveWhiteNoise{.zero_at = 2.8F, .one_at = 3.6F};
  // No camera errs by a thirtieth of the distance.
  constexpr LinearStep kPlausible{.zero_at = 0.035F, .one_at = 0.025F};
  // A reduced map is a benchmark's, or was cleaned, so its short waves are taken for detail.
  constexpr LinearStep kLongWaves{.zero_at = 7, .one_at = 8.5F};
  const float clear = kAboveWhiteNoise.at(sigma / lags[0].quiet);
  const float weight = resampled ? clear * kLongWaves.at(lag) : std::max(clear, grain_in(lags));
  return {sigma, lag * static_cast<float>(unit), weight * kPlausible.at(sigma / typical)};
}

}  // namespace rgif::plus
