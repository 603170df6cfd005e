#include "plus/samples/outliers.hpp"

#include <algorithm>
#include <opencv2/core.hpp>

#include "plus/linear_step.hpp"
#include "plus/reading/misaligned_jumps.hpp"
#include "plus/reading/rounding.hpp"

namespace rgif::plus {
namespace {

// Of the share of the seeds that stand alone.
constexpr LinearStep kSomeSpeckles{.zero_at = 0, .one_at = 0.0005F};
/// So many are proof by themselves.
constexpr LinearStep kManySpeckles{.zero_at = 0.004F, .one_at = 0.008F};

/// Of the share of known samples.
constexpr LinearStep kSomeHoles{.zero_at = 0.98F, .one_at = 0.96F};
/// Of its deviation, in tolerances.
constexpr LinearStep kLittleWhiteNoise{.zero_at = 0.15F, .one_at = 0.08F};
constexpr float kTolerancesPerJump = 2;
/// The share of the doubt that such a camera is spared.
constexpr float kStructuredLightDiscount = 0.7F;

}  // namespace

float estimate_outliers(const Observation& observation, const SampleMaps& maps) {
  // A reduced map has lone samples wherever the scene has something thin.
  const float speckled = observation.at_full_size() ? maps.seeds.isolated_share() : 0;
  // Clean depth under a guide that does not fit has misaligned jumps too, but none of a matcher's
  // other marks: shared noise; or speckles or holes, and next to no white noise.
  const float known = observation.confidence.empty() || !observation.at_full_size()
                          ? 1
                          : static_cast<float>(cv::countNonZero(observation.confidence)) /
                                static_cast<float>(observation.samples.total());
  const float broken = std::max(kSomeSpeckles.at(speckled), kSomeHoles.at(known));
  const float matched =
      std::max(observation.shared.weight,
               broken * kLittleWhiteNoise.at(observation.noise.sigma / maps.tolerance));
  const float misaligned =
      matched == 0
          ? 0
          : misaligned_jumps(observation.samples, observation.confidence, *maps.guide,
                             kTolerancesPerJump * maps.tolerance, observation.shared.weight);
  const float outliers =
      observation.dense() * std::max(matched * misaligned, kManySpeckles.at(speckled));
  // Distances in coarse steps of disparity are a structured-light camera's. Its edges are not fat,
  // and stray because its colour camera is out of step, so the guide must not move them.
  if (!observation.inversion || outliers == 0) return outliers;
  return outliers * (1 - kStructuredLightDiscount *
                             only_single_steps(observation.samples, observation.confidence));
}

}  // namespace rgif::plus
