#include "plus/reading/observation.hpp"

#include <functional>
#include <tuple>
#include <utility>

#include "core/prepare/map_rows.hpp"

namespace rgif::plus {
namespace {

constexpr float kTypicalInverse = 100;  ///< So that constants in levels suit inverse depth too.

/// Both ways, the new value is `scale / (value - old origin) + origin`.
void take_reciprocals(Observation& observation, float scale, float origin) {
  const NoiseModel noise = observation.noise;
  const auto reciprocal = [from = noise.origin, scale, origin](float value) {
    return scale / (value - from) + origin;
  };
  const float stretch = scale / (observation.typical_distance() * observation.typical_distance());
  const bool full_size = observation.at_full_size();
  observation.samples = mapped(observation.samples, reciprocal);
  if (full_size) observation.start = observation.samples;
  observation.noise = {noise.sigma * stretch, 2 - noise.power, origin, reciprocal(noise.reference)};
  observation.shared.sigma *= stretch;
  observation.nearer = -observation.nearer;
  std::tie(observation.low, observation.high) =
      std::pair(reciprocal(observation.high), reciprocal(observation.low));
}

}  // namespace

void Observation::invert() {
  inversion = {noise.origin, kTypicalInverse * typical_distance()};
  take_reciprocals(*this, inversion->scale, 0);
}

void Observation::revert() {
  if (inversion) take_reciprocals(*this, inversion->scale, inversion->origin);
  inversion.reset();
}

cv::Mat Observation::levels(const cv::Mat& estimate) const {
  if (!inversion) return mapped(estimate, std::identity());
  return mapped(estimate, [by = *inversion](float value) { return by.scale / value + by.origin; });
}

}  // namespace rgif::plus
