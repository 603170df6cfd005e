#include "plus/reading/conditions.hpp"

#include <algorithm>
#include <cmath>

#include "plus/reading/noise_model.hpp"
#include "rgif/sampling.hpp"

namespace rgif::plus {
namespace {

constexpr float kUsualSpacing = 8;   ///< In pixels; the base values are for it.
constexpr float kPerAbruptness = 5;  ///< Brings it to about the range of the other conditions.
// The limits of the tuning scenes. The constants are not extrapolated past them.
constexpr float kWidestSpacing = 32;
constexpr float kMostTrust = 1.5F;
constexpr float kLeastAbrupt = -1;
constexpr float kMostAbrupt = 0.5F;

}  // namespace

Conditions conditions_of(const Observation& observation, bool fast) {
  const float spacing = observation.spacing;
  const float scatter = observation.scatter;
  const float noisy = noisiness(observation.noise);
  const float coarse = std::log2(std::min(spacing, kWidestSpacing) / kUsualSpacing);
  const float dense = 1 / (spacing * spacing);
  const float point = observation.is_of_points() ? 1 - dense : 0;
  const float quick = fast ? 1 : 0;
  const float bicubic = observation.sampling == Sampling::kBicubic ? (1 - noisy) * (1 - quick) : 0;
  // At 2x an edge has no room to move between two samples.
  const float room = std::clamp(std::log2(spacing / scatter) - 1, 0.0F, 1.0F);
  const float lattice = room * point * (1 - noisy) * (1 - quick);
  const float above = std::max(coarse, 0.0F);
  const float below = std::clamp(-coarse, 0.0F, 1.0F);
  return {
      {"base", 1.0F},
      {"noisy", noisy},
      {"coarse", coarse},
      {"noisy_coarse", noisy * coarse},
      {"point", point},  // 1 for point samples, and less as they fill the image.
      {"noisy_point", noisy * point},
      {"scattered", 1 - 1 / (scatter * scatter)},  // The share of cells without a sample.
      {"dense", dense},                            // Samples a pixel.
      {"trusted", std::clamp(observation.guide_trust, -kMostTrust, kMostTrust)},
      {"abrupt", std::clamp(kPerAbruptness * observation.abruptness, kLeastAbrupt, kMostAbrupt)},
      {"area", observation.sampling == Sampling::kArea ? 1.0F : 0.0F},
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

}  // namespace rgif::plus
