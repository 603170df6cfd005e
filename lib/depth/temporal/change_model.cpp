#include "depth/temporal/change_model.hpp"

#include <span>
#include <utility>

namespace rgif::temporal {
namespace {

float misfit_of(const Track& track, const ChangeModel& model) {
  return track.now - track.before - model.drift(track.before, track.place.x, track.place.y);
}

/// The noise is read in the nearer and in the farther half of `tracks`, which are in that order.
void fit_noise(std::span<const Track> tracks, ChangeModel& model) {
  const auto square_and_noise = [&](std::span<const Track> half) {
    std::vector<float> sizes;
    for (const Track& track : half) sizes.push_back(std::abs(misfit_of(track, model) - track.lag));
    const float z = model.relative(half[half.size() / 2].before);
    return std::pair(z * z + 1e-6F, robust_deviation(sizes));
  };
  const auto [near, near_noise] = square_and_noise(tracks.first(tracks.size() / 2));
  const auto [far, far_noise] = square_and_noise(tracks.subspan(tracks.size() / 2));
  model.noise_growth =
      std::clamp((far_noise - near_noise) / (far - near + 1e-6F), 0.0F, near_noise / near);
  model.least_noise = std::max(near_noise - model.noise_growth * near, 1e-12F);
}

/// One reweighting of Tukey's biweight.
void fit_drift(std::span<const Track> tracks, ChangeModel& model) {
  using Terms = cv::Vec<double, 5>;
  // The ridge settles the terms that one wall cannot tell apart.
  auto normal = cv::Matx<double, 5, 5>::eye() * 1e-3;
  Terms right;
  for (const Track& track : tracks) {
    const double noise = model.noise(track.before);
    const double inlier = std::max(0.0, 1 - std::pow(misfit_of(track, model) / (3 * noise), 2));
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
  const auto rank = sizes.begin() + std::ssize(sizes) * 7 / 10;
  std::nth_element(sizes.begin(), rank, sizes.end());
  constexpr float kOfUnitGaussian = 1.036F;
  return *rank / kOfUnitGaussian;
}

ChangeModel fit_change(std::vector<Track> tracks) {
  std::sort(tracks.begin(), tracks.end(),
            [](const Track& a, const Track& b) { return std::abs(a.before) < std::abs(b.before); });
  ChangeModel model{.per_unit = 1 / std::max(std::abs(tracks[tracks.size() / 2].before), 1e-12F)};
  fit_noise(tracks, model);
  for (int round = 0; round < 3; ++round) {
    fit_drift(tracks, model);
    fit_noise(tracks, model);
  }
  return model;
}

}  // namespace rgif::temporal
