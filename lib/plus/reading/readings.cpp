#include "plus/reading/readings.hpp"

#include <cmath>

#include "plus/reading/quantity.hpp"

namespace rgif::plus {

PlusSummary summary_of(const Readings& readings) {
  constexpr float kLeastDistance = 1e-9F;  // A sample may be at the zero.
  const Observation& first = readings.all.front();
  const NoiseModel& noise = readings.noise;
  const float stretch =
      std::abs(noise.reference - noise.origin) / (first.typical_distance() + kLeastDistance);
  PlusSummary summary{.sampling = first.sampling,
                      .noise = noise.sigma,
                      .spacing = first.spacing,
                      .noise_power = noise.power,
                      .guide_trust = first.guide_trust,
                      .inverse_depth = first.inversion.has_value(),
                      .noise_reference = noise.reference,
                      .correlated_noise = first.shared.weight * first.shared.sigma * stretch,
                      .correlation_length = first.shared.weight > 0 ? first.shared.length : 0,
                      .outliers = first.outliers,
                      .quantity = quantity_of(readings.distance_odds)};
  for (const Observation& reading : readings.all)
    summary.kernel_weights[static_cast<int>(reading.sampling)] += reading.weight;
  return summary;
}

}  // namespace rgif::plus
