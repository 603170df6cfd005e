#include "depth/temporal/blend.hpp"

#include <algorithm>
#include <cmath>

#include "plus/linear_step.hpp"

namespace rgif::temporal {
namespace {

/// A missing measurement is bridged by an estimate of this weight, which then halves.
constexpr float kBridgingWeight = 0.75F;
constexpr float kOnlyGuessed = 10 * kGuessWeight;  ///< A lighter estimate rests on no measurement.
// The trust in an estimate, by its misfit and by its lag, in deviations of the noise.
constexpr plus::LinearStep kFits{.zero_at = 2 * kMisfit, .one_at = kMisfit};
constexpr float kLag = 0.6F;
constexpr plus::LinearStep kKeepsUp{.zero_at = 3 * kLag, .one_at = kLag};
// How much of a frame goes into these two running means.
constexpr float kLagRate = 0.15F;
constexpr float kSpreadRate = 0.3F;
constexpr float kGreatestVariance = 1e30F;  ///< Keeps that of a vast background finite.

}  // namespace

void blend_row(const Measurement& frame, const Motion& motion, const ChangeModel& model, int y,
               Estimate* estimates, float* frames) {
  const float* depths = frame.depth[y];
  const float* weights = frame.weight[y];
  const float* matches = motion.match[y];
  const ChangeModel change = model;  // A copy, which the stores cannot alias.
  const int width = frame.depth.cols;
  const float across = 1.0F / width;
  const float down = 1.0F * y / frame.depth.rows;
// No branch, so that it is vectorised: hence & and |, and copies for std::min and std::max.
#pragma omp simd
  for (int x = 0; x < width; ++x) {
    Estimate& estimate = estimates[x];
    const float own = depths[x];
    const float own_weight = std::max(float{weights[x]}, float{kGuessWeight});
    const float usual = change.noise(std::min(std::abs(own), std::abs(estimate.mean)));
    // A drift within the noise is mostly the noise that a whole wall shares.
    const float drift = change.drift(estimate.mean, x * across, down);
    const float camera = drift / (1 + (usual / drift) * (usual / drift));
    // What moves across the picture is taken to keep its own speed in depth.
    const float mean = estimate.mean + camera + (frames[x] < kStillFrames ? estimate.lag : 0);
    const bool was_filled = (weights[x] > 0) & (estimate.weight < kOnlyGuessed);
    const float variance = std::max(std::min(usual * usual, float{kGreatestVariance}),
                                    was_filled ? 0 : float{estimate.spread});
    const float per_noise = 1 / std::sqrt(variance);
    const float fit = kFits.at(std::abs(own - mean) * per_noise);
    const float off = own - mean - estimate.lag;
    const float lag = estimate.lag + kLagRate * off;
    const float trust = matches[x] * fit * kKeepsUp.at(std::abs(lag) * per_noise);
    const float weight = std::min(float{estimate.weight}, frames[x] * own_weight);
    const float share = trust * weight / (weight + own_weight);
    const float surprise = std::min(off * off, kMisfit * kMisfit * variance);
    const bool follows = (estimate.weight > 0) & (matches[x] > kLeastMatch);
    const bool missing = (weights[x] == 0) | (frames[x] == INFINITY);
    const bool bridged = missing & follows & (estimate.weight > kBridgingWeight);
    const float kept_lag = fit * weight > 0 ? lag : 0;
    // A filled hole changes as the measurements around it move, which is no noise.
    const bool learns = follows & ((weights[x] > 0) | (frames[x] >= kStillFrames));
    estimate.spread = learns ? variance + kSpreadRate * (surprise - variance) : 0;
    estimate.mean = bridged ? mean : own + share * (mean - own);
    estimate.weight = bridged ? estimate.weight / 2 : own_weight / (1 - share);
    estimate.lag = bridged ? 0 : kept_lag;
    frames[x] = bridged ? 255 : 0;
  }
}

}  // namespace rgif::temporal
