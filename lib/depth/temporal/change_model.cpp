#include "depth/temporal/change_model.hpp"

#include <iterator>
#include <span>
#include <utility>

#include "plus/epsilon.hpp"

namespace rgif::temporal {
namespace {

constexpr float kLeastDivisor = 1e-12F;  ///< For values and noise that may be 0, in any unit.

float misfit_of(const Track& track, const ChangeModel& model) {
  return track.now - track.before - model.drift(track.before, track.place.x, track.place.y);
}

/// The noise is read in the nearer and in the farther half of `tracks`, which are in that order.
void fit_noise(std::span<const Track> tracks, ChangeModel& model) {
  const auto square_and_noise = [&](std::span<const Track> half) {
    std::vector<float> sizes;
    for (const Track& track : half) sizes.push_back(std::abs(misfit_of(track, model) - track.lag));
    const float z = model.relative(half[half.size() / 2].before);
    return std::pair(z * z + plus::kEpsilon, robust_deviation(sizes));
  };
  const auto [near, near_noise] = square_and_noise(tracks.first(tracks.size() / 2));
  const auto [far, far_noise] = square_and_noise(tracks.subspan(tracks.size() / 2));
  model.noise_growth =
      std::clamp((far_noise - near_noise) / (far - near + plus::kEpsilon), 0.0F, near_noise / near);
  model.least_noise = std::max(near_noise - model.noise_growth * near, kLeastDivisor);
}

/// One reweighting of Tukey's biweight.
void fit_drift(std::span<const Track> tracks, ChangeModel& model) {
  using Terms = cv::Vec<double, 5>;
  constexpr double kRidge = 1e-3;  // Settles the terms that one wall cannot tell apart.
  constexpr double kCutOff = 3;    // In deviations; a track that is farther off has no weight.
  auto normal = cv::Matx<double, 5, 5>::eye() * kRidge;
  Terms right;
  for (const Track& track : tracks) {
    const double noise = model.noise(track.before);
    const double inlier =
        std::max(0.0, 1 - std::pow(misfit_of(track, model) / (kCutOff * noise), 2));
    const double root = inlier * model.noise(1 / model.per_unit) / noise;
    const double z = model.relative(track.before);
    const Terms terms = Terms(1, z, z * z, z * track.place.x, z * track.place.y) * root;
    normal += terms * terms.t();
    right += terms * (root * (track.now - track.before));
  }
  model.motion = normal.solve(right, cv::DECOMP_CHOLESKY);
}

}  // namespace

float robust_deviation(std::vector<float> sizes) {
  constexpr int kRankInTenths = 7;
  const auto rank = sizes.begin() + std::ssize(sizes) * kRankInTenths / 10;
  std::nth_element(sizes.begin(), rank, sizes.end());
  constexpr float kOfUnitGaussian = 1.036F;  // That quantile of its absolute value.
  return *rank / kOfUnitGaussian;
}

ChangeModel fit_change(std::vector<Track> tracks) {
  std::sort(tracks.begin(), tracks.end(),
            [](const Track& a, const Track& b) { return std::abs(a.before) < std::abs(b.before); });
  ChangeModel model{.per_unit =
                        1 / std::max(std::abs(tracks[tracks.size() / 2].before), kLeastDivisor)};
  fit_noise(tracks, model);
  constexpr int kReweightings = 3;
  for (int round = 0; round < kReweightings; ++round) {
    fit_drift(tracks, model);
    fit_noise(tracks, model);
  }
  return model;
}

}  // namespace rgif::temporal
