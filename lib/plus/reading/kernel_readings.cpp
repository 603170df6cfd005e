#include "plus/reading/kernel_readings.hpp"

#include <algorithm>

#include "plus/linear_step.hpp"
#include "plus/reading/edge_profiles.hpp"
#include "plus/reading/guide_fit.hpp"
#include "plus/reading/kernel_weights.hpp"
#include "plus/reading/noise_model.hpp"
#include "rgif/sampling.hpp"

namespace rgif::plus {
namespace {

/// `EdgeProfiles::abruptness` as the tuning scenes have it.
float usual_abruptness(Sampling sampling) {
  constexpr float kOfArea = -0.08F;
  constexpr float kOfBicubic = -0.1F;
  constexpr float kOfPoints = 0.2F;
  if (sampling == Sampling::kArea) return kOfArea;
  return sampling == Sampling::kBicubic ? kOfBicubic : kOfPoints;
}

/// Samples of the first pixels look just like those of the centres under a guide that is half a
/// cell out of line. So they are credible only under a guide that fits them well, and not at 2x,
/// where that is half a pixel.
float first_prior(const ByKernel& unexplained, float factor) {
  constexpr LinearStep kGoodGuide{.zero_at = -0.8F, .one_at = -0.5F};  // Of the guide's trust.
  constexpr LinearStep kClearLead{.zero_at = 0.3F, .one_at = 0.4F};    // Over the centres.
  constexpr float kLeastFactor = 2.5F;
  const float first = unexplained[static_cast<int>(Sampling::kFirst)];
  const float lead = unexplained[static_cast<int>(Sampling::kPoint)] - first;
  if (factor < kLeastFactor) return 0;
  return std::max(kGoodGuide.at(GuideFit::kOrdinary - first), kClearLead.at(lead));
}

/// A kernel that cannot be told from another in this input is not tried.
ByKernel priors_of(const Observation& observation, const ByKernel& unexplained) {
  // Of the noisiness. Noise of several levels hides the bicubic kernel's overshoot.
  constexpr LinearStep kOvershootShows{.zero_at = 0.83F, .one_at = 0.8F};
  ByKernel priors{};
  priors.fill(1);
  priors[static_cast<int>(Sampling::kBicubic)] = kOvershootShows.at(noisiness(observation.noise));
  priors[static_cast<int>(Sampling::kFirst)] =
      first_prior(unexplained, observation.spacing / observation.scatter);
  return priors;
}

}  // namespace

Readings by_kernel(const Observation& observation, const std::vector<Patch>& patches,
                   const Planes& guide, const PlusOptions& options) {
  Sampling given = observation.at_full_size() ? Sampling::kPoint : options.sampling;
  if (given == Sampling::kAuto && !options.detect_points) given = Sampling::kArea;
  const GuideFit fit(patches, observation.samples, observation.noise.sigma);
  const EdgeProfiles edges =
      observation.at_full_size()
          ? EdgeProfiles()
          : edge_profiles(observation.samples, observation.confidence, observation.noise.sigma);
  ByKernel unexplained{};
  ByKernel weights{};
  for (const Sampling kernel : kKernels) {
    if (given != Sampling::kAuto && given != kernel) continue;
    unexplained[static_cast<int>(kernel)] = fit.unexplained(guide, kernel);
    weights[static_cast<int>(kernel)] = 1;
  }
  Readings readings{.noise = observation.noise,
                    .signs = kernel_signs(unexplained, edges, noisiness(observation.noise),
                                          observation.spacing / observation.scatter)};
  if (given == Sampling::kAuto)
    weights = kernel_weights(readings.signs, priors_of(observation, unexplained));
  for (const Sampling kernel : kKernels) {
    if (weights[static_cast<int>(kernel)] == 0) continue;
    Observation& reading = readings.all.emplace_back(observation);
    reading.sampling = kernel;
    reading.weight = weights[static_cast<int>(kernel)];
    const float tested = GuideFit::kOrdinary - unexplained[static_cast<int>(kernel)];
    reading.guide_trust =
        static_cast<float>(options.guide_trust.value_or(options.test_guide ? tested : 0));
    if (!observation.at_full_size())
      reading.abruptness = edges.abruptness - usual_abruptness(kernel);
  }
  return readings;
}

}  // namespace rgif::plus
