#pragma once

#include <vector>

#include "plus/reading/kernel_weights.hpp"
#include "plus/reading/observation.hpp"
#include "rgif/plane.hpp"
#include "rgif/plus.hpp"

/// What is read from the input. Where the evidence leaves a choice open, each side of it is a
/// reading with a weight, and the result is  u = sum over readings of weight * solve(reading).
namespace rgif::plus {

struct Readings {
  std::vector<Observation> all;  ///< The likeliest first. Mostly there is one.
  NoiseModel noise;              ///< In levels, whatever the readings are in.
  Signs signs;
  float distance_odds = 0;
};

/// The log odds that the values are distances, and not disparities. It adds three signs: noise or
/// steps that grow with the value; surfaces that are flatter in the inverse; and a floor, which is
/// nearer towards the bottom of the picture. Every sample must lie above `noise.origin`.
float distance_odds(const cv::Mat& samples, const cv::Mat& confidence, float scatter,
                    const NoiseModel& noise);

/// `guide` is luma and two chromas, or luma alone, in levels. About `patch_count` patches are
/// tested.
Readings observe(const Prepared& input, const Planes& guide, int patch_count,
                 const PlusOptions& options);

PlusSummary summary_of(const Readings& readings);

}  // namespace rgif::plus
