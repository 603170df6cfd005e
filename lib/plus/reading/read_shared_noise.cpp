#include "plus/reading/read_shared_noise.hpp"

#include <algorithm>
#include <cmath>

#include "plus/linear_step.hpp"
#include "plus/reading/rounding.hpp"
#include "plus/reading/wave_noise.hpp"

namespace rgif::plus {
namespace {

constexpr float kUsualLength = 12;  ///< In samples, for a given noise whose length is not found.
/// Of the ratio of their deviations.
constexpr LinearStep kOverWhiteNoise{.zero_at = 0, .one_at = 2};
// Clean samples have no noise of either kind to divide by.
constexpr float kLeastDeviation = 1e-9F;

/// Of two measures of one noise, which therefore do not add up.
SharedNoise stronger_of(const SharedNoise& a, const SharedNoise& b) {
  const float of_a = a.weight * a.sigma;
  const float of_b = b.weight * b.sigma;
  if (of_b == 0) return a;
  const float weight = std::max(a.weight, b.weight);
  const float share = of_b * of_b / (of_a * of_a + of_b * of_b);
  return {std::max(of_a, of_b) / weight, std::lerp(a.length, b.length, share), weight};
}

}  // namespace

SharedNoise read_shared_noise(const Observation& observation, float stretch,
                              const PlusOptions& options) {
  if (options.correlated_noise == 0 || options.correlation_length == 0) return {};
  SharedNoise shared;
  if (observation.from_camera() > 0 && !(options.correlated_noise && options.correlation_length)) {
    shared = measure_waves(observation.samples, observation.confidence, observation.scatter,
                           observation.typical_distance(), !observation.at_full_size());
    shared.weight *= observation.from_camera();
    // Only in a sensor's own frame: resampling to another size mixes or thins its steps.
    if (observation.at_full_size())
      shared = stronger_of(shared, measure_rounding(observation.samples, observation.confidence,
                                                    observation.noise.origin));
  }

  if (options.correlation_length) shared.length = static_cast<float>(*options.correlation_length);
  if (options.correlated_noise) {
    // The weight is that of these planes against the solve, which is the better on white noise.
    const float sigma = stretch * static_cast<float>(*options.correlated_noise);
    shared.weight = kOverWhiteNoise.at(sigma / (observation.noise.sigma + kLeastDeviation));
    shared.sigma = sigma / shared.weight;
    if (shared.length == 0) shared.length = kUsualLength;
  } else if (options.correlation_length && shared.sigma > 0) {
    shared.weight = 1;
  }
  return shared;
}

}  // namespace rgif::plus
