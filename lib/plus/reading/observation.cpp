#include "plus/reading/observation.hpp"

#include "core/prepare/map_rows.hpp"

namespace rgif::plus {
namespace {

constexpr float kTypicalInverse = 100;

/// Both ways, the new value is `scale / (value - old origin) + origin`.
void take_reciprocals(Observation& seen, float scale, float origin) {
  const NoiseModel noise = seen.noise;
  const auto reciprocal = [from = noise.origin, scale, origin](float value) {
    return scale / (value - from) + origin;
  };
  const float stretch = scale / (seen.typical() * seen.typical());
  const bool full_size = seen.at_full_size();
  seen.samples = mapped(seen.samples, reciprocal);
  if (full_size) seen.start = seen.samples;
  seen.noise = {noise.sigma * stretch, 2 - noise.power, origin, reciprocal(noise.reference)};
  seen.shared.sigma *= stretch;
  seen.nearer = -seen.nearer;
  std::tie(seen.low, seen.high) = std::pair(reciprocal(seen.high), reciprocal(seen.low));
}

}  // namespace

float noisiness(const NoiseModel& noise) {
  constexpr float kHalfNoisy = 1.5F;
  return noise.sigma * noise.sigma / (noise.sigma * noise.sigma + kHalfNoisy * kHalfNoisy);
}

Conditions Observation::conditions(bool fast) const {
  // The limits are those of the tuning scenes; the constants are not extrapolated past them.
  const float noisy = noisiness(noise);
  const float coarse = std::log2(std::min(spacing, 32.0F) / 8);
  const float dense = 1 / (spacing * spacing);
  const float point = is_of_points() ? 1 - dense : 0;
  const float quick = fast ? 1 : 0;
  const float bicubic = sampling == Sampling::kBicubic ? (1 - noisy) * (1 - quick) : 0;
  // At 2x an edge has no room to move between two samples.
  const float room = std::clamp(std::log2(spacing / scatter) - 1, 0.0F, 1.0F);
  const float lattice = room * point * (1 - noisy) * (1 - quick);
  const float above = std::max(coarse, 0.0F);
  const float below = std::clamp(-coarse, 0.0F, 1.0F);
  return {{"base", 1.0F},
          {"noisy", noisy},
          {"coarse", coarse},
          {"noisy_coarse", noisy * coarse},
          {"point", point},  // 1 for point samples, fading as they fill the image.
          {"noisy_point", noisy * point},
          {"scattered", 1 - 1 / (scatter * scatter)},  // The share of cells without a sample.
          {"dense", dense},                            // Samples a pixel.
          {"trusted", std::clamp(guide_trust, -1.5F, 1.5F)},
          {"abrupt", std::clamp(5 * abruptness, -1.0F, 0.5F)},
          {"area", sampling == Sampling::kArea ? 1.0F : 0.0F},
          {"fast", quick},
          {"fast_noisy", quick * noisy},
          {"fast_point", quick * point},
          {"bicubic", bicubic},                 // 1 for clean bicubic samples on the full schedule.
          {"bicubic_coarse", bicubic * above},  // Above 8x only.
          {"bicubic_fine", bicubic * below},    // From 0 at 8x to 1 at 4x and below.
          {"lattice", lattice},  // As those three, for point samples on a grid of 4x and more.
          {"lattice_coarse", lattice * above},
          {"lattice_fine", lattice * below}};
}

void Observation::invert() {
  inversion = {noise.origin, kTypicalInverse * typical()};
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
