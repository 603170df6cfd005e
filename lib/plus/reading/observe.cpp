#include "plus/reading/observe.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <opencv2/core.hpp>
#include <optional>
#include <utility>
#include <vector>

#include "plus/linear_step.hpp"
#include "plus/reading/kernel_readings.hpp"
#include "plus/reading/matcher.hpp"
#include "plus/reading/noise_model.hpp"
#include "plus/reading/observation.hpp"
#include "plus/reading/patches.hpp"
#include "plus/reading/quantity.hpp"
#include "plus/reading/read_shared_noise.hpp"

namespace rgif::plus {
namespace {

NoiseModel white_noise(const Prepared& input, const std::vector<Patch>& patches,
                       const PlusOptions& options) {
  // The level at which the input's own value is 0.
  const auto origin =
      static_cast<float>(-255 * input.range.low / (input.range.high - input.range.low));
  // A noise that is given is even, unless its power is given too.
  const std::optional<double> power =
      options.vary_noise && !options.noise ? options.noise_power : options.noise_power.value_or(0);
  NoiseModel noise =
      estimate_noise_model(patches, input.samples, origin, power, options.noise_reference);
  if (options.noise) noise.sigma = static_cast<float>(*options.noise);
  if (patches.empty()) noise.reference = static_cast<float>(cv::mean(input.samples)[0]);
  if (noise.reference <= origin) noise.power = 0;
  return noise;
}

/// The weight of the reading in inverse depth.
float inverse_weight(const Observation& observation, float odds, const PlusOptions& options) {
  if (!options.inverse_depth) return 0;
  // Inversion would make strong, even noise, such as a time-of-flight camera's, very uneven.
  constexpr LinearStep kGrowingNoise{.zero_at = 0.3F, .one_at = 0.6F};    // Of its power.
  constexpr LinearStep kWeakNoise{.zero_at = 1.5F, .one_at = 1};          // Of its deviation.
  constexpr LinearStep kLikelyDistance{.zero_at = 0.5F, .one_at = 1.5F};  // Of the log odds.
  const float helps =
      std::max(kGrowingNoise.at(observation.noise.power), kWeakNoise.at(observation.noise.sigma));
  return options.quantity == Quantity::kDistance ? 1 : helps * kLikelyDistance.at(odds);
}

/// Adds each kernel's reading in inverse depth, with the share `inverted` of its weight.
void add_inverse_readings(const Observation& inverse, float inverted, float sigma,
                          Readings& readings) {
  constexpr LinearStep kExact{.zero_at = 0.03F, .one_at = 0.015F};  // Of the noise, in levels.
  for (const Observation& reading : std::exchange(readings.all, {})) {
    // With nothing to clean, only exact point samples gain: then planes come out exact.
    const float gains = inverse.at_full_size() || inverse.may_need_cleaning() ? 1
                        : reading.is_of_points()                              ? kExact.at(sigma)
                                                                              : 0;
    const float weight = inverted * gains;
    if (weight < 1) readings.all.emplace_back(reading).weight *= 1 - weight;
    if (weight == 0) continue;
    Observation& other = readings.all.emplace_back(inverse);
    other.weight = reading.weight * weight;
    other.sampling = reading.sampling;
    other.guide_trust = reading.guide_trust;
    other.abruptness = reading.abruptness;
  }
}

}  // namespace

Readings observe(const Prepared& input, const Planes& guide, int patch_count,
                 const PlusOptions& options) {
  Observation observation{input.samples, input.sample_confidence, input.problem.target};
  observation.scatter = scatter_of(observation.confidence);
  observation.spacing = observation.scatter * static_cast<float>(input.factor());
  const std::vector<Patch> patches =
      spread_patches(observation.samples.size(), observation.confidence, patch_count);
  observation.noise = white_noise(input, patches, options);
  // The patches of a few scattered points each span several surfaces, which is no noise.
  constexpr LinearStep kFewPatches{.zero_at = 400, .one_at = 150};
  if (!options.noise)
    observation.noise.sigma *=
        1 - observation.sparse() * kFewPatches.at(static_cast<float>(patches.size()));
  observation.outliers = options.outliers ? static_cast<float>(*options.outliers)
                                          : matcher_evidence(input, observation.scatter);
  observation.may_have_speckles = options.outliers != 0 || options.outliers_are_measured;
  double least = 0;
  double greatest = 0;
  cv::minMaxLoc(observation.samples, &least, &greatest);
  observation.low = static_cast<float>(least);
  observation.high = static_cast<float>(greatest);

  constexpr float kCertain = 3;  // Log odds.
  const bool invertible =
      std::min(observation.low, observation.noise.reference) > observation.noise.origin;
  float odds = options.quantity == Quantity::kDistance ? kCertain : -kCertain;
  if (options.quantity == Quantity::kAuto) {
    odds = invertible ? distance_odds(observation.samples, observation.confidence,
                                      observation.scatter, observation.noise)
                      : 0;
  }
  observation.nearer = -std::clamp(odds, -1.0F, 1.0F);
  const float inverted = invertible ? inverse_weight(observation, odds, options) : 0;
  Observation inverse = observation;
  if (inverted < 1) observation.shared = read_shared_noise(observation, 1, options);
  if (inverted > 0) {
    inverse.invert();
    inverse.shared = read_shared_noise(
        inverse, inverse.typical_distance() / observation.typical_distance(), options);
  }

  Readings readings = by_kernel(observation, patches, guide, options);
  readings.distance_odds = odds;
  add_inverse_readings(inverse, inverted, observation.noise.sigma, readings);
  std::ranges::stable_sort(readings.all, std::greater(), &Observation::weight);
  return readings;
}

}  // namespace rgif::plus
