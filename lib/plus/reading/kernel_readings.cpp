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

/// A guide that fits poorly, and hardly better under `first` than under `point`, may just be out of
/// line. At 2x the first pixel is half a pixel from the cell's centre, and no guide is that exact.
float misalignment(const ByKernel& unexplained, float factor) {
  constexpr LinearStep kPoorGuide{.zero_at = -0.5F, .one_at = -0.9F};  // Of the guide's trust.
  constexpr LinearStep kSmallLead{.zero_at = 0.4F, .one_at = 0.25F};
  constexpr LinearStep kSmallFactor{.zero_at = 3, .one_at = 2};
  const float first = unexplained[static_cast<int>(Sampling::kFirst)];
  const float lead = unexplained[static_cast<int>(Sampling::kPoint)] - first;
  return std::max(kPoorGuide.at(GuideFit::kOrdinary - first) * kSmallLead.at(lead),
                  kSmallFactor.at(factor));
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
    weights = kernel_weights(readings.signs,
                             misalignment(unexplained, observation.spacing / observation.scatter));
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
