#pragma once

#include <vector>

#include "plus/reading/kernel_weights.hpp"
#include "plus/reading/noise_model.hpp"
#include "plus/reading/observation.hpp"
#include "rgif/plus.hpp"

/// What is read from the input. Where the evidence leaves a choice open, each side of it is a
/// reading with a weight, and the result is  u = sum over readings of weight * solve(reading).
namespace rgif::plus {

struct Readings {
  std::vector<Observation> all;  ///< The likeliest first. Mostly there is one.
  NoiseModel noise;              ///< In levels, whatever the readings are in.
  Signs signs;                   ///< What the detector of kernels saw.
  float distance_odds = 0;       ///< Log odds that the values are distances.
};

/// The findings of the likeliest reading, and the weight of each kernel.
PlusSummary summary_of(const Readings& readings);

}  // namespace rgif::plus
