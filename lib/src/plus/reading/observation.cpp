#include "plus/reading/observation.hpp"

#include <algorithm>

#include "plus/reading/edge_profiles.hpp"
#include "plus/reading/guide_fit.hpp"
#include "plus/reading/quantisation.hpp"
#include "plus/samples/see_through.hpp"
#include "prepare/map_rows.hpp"

namespace rgif::plus {
namespace {

/// Scattered samples act as a coarser grid; a hole among dense ones does not. The density in the
/// blocks that hold the known samples tells the two apart.
float scatter_of(const cv::Mat& confidence) {
  if (confidence.empty()) return 1;
  constexpr int kSide = 32;
  std::vector<cv::Vec2d> strips((confidence.rows + kSide - 1) / kSide);
  parallel_for(static_cast<int>(strips.size()), [&](int strip) {
    for (int x = 0; x < confidence.cols; x += kSide) {
      const cv::Mat block =
          confidence(cv::Rect(x, strip * kSide, kSide, kSide) & cv::Rect({}, confidence.size()));
      const double known = cv::countNonZero(block);
      strips[strip] += cv::Vec2d(known, known * known / static_cast<double>(block.total()));
    }
  });
  const cv::Scalar sums = cv::sum(strips);
  return static_cast<float>(std::sqrt(sums[0] / sums[1]));
}

/// From 0 for clean samples to 1 for noisy ones.
float noisiness(const NoiseModel& noise) {
  constexpr float kHalfNoisy = 1.5F;
  return noise.sigma * noise.sigma / (noise.sigma * noise.sigma + kHalfNoisy * kHalfNoisy);
}

/// Weighs the signs of each kernel: the shape of the jumps, and which kernel makes the guide
/// predict the samples best. The weights are a logistic regression on the tuning scenes. Returns
/// the kernel, and what the guide leaves unexplained under it.
std::pair<Sampling, float> detect_sampling(const EdgeProfiles& edges, const NoiseModel& noise,
                                           const GuideFit& fit, const Planes& guide) {
  const float area = fit.unexplained(guide, Sampling::kArea);
  const float bicubic = fit.unexplained(guide, Sampling::kBicubic);
  const float point = fit.unexplained(guide, Sampling::kPoint);
  const cv::Vec6f signs(area - bicubic, area - point, edges.lean, edges.abruptness,
                        noisiness(noise), 1);
  if (signs.dot({-2.5F, 7, 8, 28, -1.3F, -1.2F}) > 0) return {Sampling::kPoint, point};
  if (signs.dot({15, -2, -16, -72, 0, -4.3F}) > 0) return {Sampling::kBicubic, bicubic};
  return {Sampling::kArea, area};
}

/// `EdgeProfiles::abruptness` as the tuning scenes have it.
float usual_abruptness(Sampling sampling) {
  return sampling == Sampling::kPoint ? 0.2F : sampling == Sampling::kArea ? -0.08F : -0.1F;
}

void observe_sampling(const std::vector<Patch>& patches, const Planes& guide,
                      const PlusOptions& options, Observation& seen) {
  const bool same_size = seen.samples.size() == seen.start.size();
  if (same_size) seen.sampling = Sampling::kPoint;
  if (seen.sampling == Sampling::kAuto && !options.detect_points) seen.sampling = Sampling::kArea;
  const GuideFit fit(patches, seen.samples, seen.noise.sigma);
  const EdgeProfiles edges =
      same_size ? EdgeProfiles() : edge_profiles(seen.samples, seen.confidence, seen.noise.sigma);
  float unexplained = 0;
  if (seen.sampling == Sampling::kAuto) {
    std::tie(seen.sampling, unexplained) = detect_sampling(edges, seen.noise, fit, guide);
  } else {
    unexplained = fit.unexplained(guide, seen.sampling);
  }
  if (options.test_guide) seen.guide_trust = GuideFit::kOrdinary - unexplained;
  if (!same_size) seen.abruptness = edges.abruptness - usual_abruptness(seen.sampling);
}

/// Moves the observation to inverse depth, with a typical sample at 100.
void invert(Observation& seen) {
  constexpr float kTypical = 100;
  const NoiseModel noise = seen.noise;
  const float distance = noise.reference - noise.origin;
  const auto inverse = [origin = noise.origin, scale = kTypical * distance](float level) {
    return scale / (level - origin);
  };
  seen.inversion = {noise.origin, kTypical * distance};
  seen.start = seen.samples = mapped(seen.samples, inverse);
  seen.noise = {noise.sigma * kTypical / distance, 2 - noise.power, 0, kTypical};
  std::tie(seen.low, seen.high) = std::pair(inverse(seen.high), inverse(seen.low));
}

}  // namespace

Conditions Observation::conditions(bool fast) const {
  // The limits are those of the tuning scenes; the constants are not extrapolated past them.
  const float noisy = noisiness(noise);
  const float coarse = std::log2(std::min(spacing, 32.0F) / 8);
  const float dense = 1 / (spacing * spacing);
  const float point = sampling == Sampling::kPoint ? 1 - dense : 0;
  const float quick = fast ? 1 : 0;
  const float bicubic = sampling == Sampling::kBicubic ? (1 - noisy) * (1 - quick) : 0;
  // At 2x an edge has no room to move between two samples.
  const float room = std::clamp(std::log2(spacing / scatter) - 1, 0.0F, 1.0F);
  const float lattice = room * point * (1 - noisy) * (1 - quick);
  const float above = std::max(coarse, 0.0F);
  const float below = std::clamp(-coarse, 0.0F, 1.0F);
  return {.noisy = noisy,
          .coarse = coarse,
          .noisy_coarse = noisy * coarse,
          .point = point,
          .noisy_point = noisy * point,
          .scattered = 1 - 1 / (scatter * scatter),
          .dense = dense,
          .trusted = std::clamp(guide_trust, -1.5F, 1.5F),
          .abrupt = std::clamp(5 * abruptness, -1.0F, 0.5F),
          .area = sampling == Sampling::kArea ? 1.0F : 0.0F,
          .fast = quick,
          .fast_noisy = quick * noisy,
          .fast_point = quick * point,
          .bicubic = bicubic,
          .bicubic_coarse = bicubic * above,
          .bicubic_fine = bicubic * below,
          .lattice = lattice,
          .lattice_coarse = lattice * above,
          .lattice_fine = lattice * below};
}

PlusSummary Observation::summary() const {
  return {.sampling = sampling,
          .noise = input_noise.sigma,
          .spacing = spacing,
          .noise_power = input_noise.power,
          .guide_trust = guide_trust,
          .inverse_depth = inversion.has_value(),
          .noise_reference = input_noise.reference,
          .quantity = inversion ? Quantity::kDistance : Quantity::kAuto};
}

cv::Mat Observation::levels(const cv::Mat& estimate) const {
  if (!inversion) return mapped(estimate, std::identity());
  return mapped(estimate, [by = *inversion](float value) { return by.scale / value + by.origin; });
}

Observation observe(const Prepared& input, const Planes& guide, int patch_count,
                    const PlusOptions& options) {
  Observation seen{input.samples, input.sample_confidence, input.problem.target, options.sampling};
  seen.scatter = scatter_of(seen.confidence);
  seen.spacing = seen.scatter * static_cast<float>(input.factor());
  const auto origin =
      static_cast<float>(-255 * input.range.low / (input.range.high - input.range.low));
  const std::vector<Patch> patches =
      spread_patches(seen.samples.size(), seen.confidence, patch_count);
  seen.noise = options.noise
                   ? NoiseModel{static_cast<float>(*options.noise),
                                static_cast<float>(options.noise_power.value_or(0)), origin,
                                static_cast<float>(options.noise_reference.value_or(128))}
                   : estimate_noise_model(patches, seen.samples, origin, options.vary_noise);
  // Only in a sensor's own frame: resampling to another size mixes or thins its steps.
  if (!options.noise && options.vary_noise && seen.samples.size() == seen.start.size()) {
    const std::optional<NoiseModel> steps = noise_of_steps(patches, seen.samples, origin);
    if (steps && steps->sigma > seen.noise.at(steps->reference)) seen.noise = *steps;
  }
  seen.input_noise = seen.noise;
  observe_sampling(patches, guide, options, seen);

  double least = 0;
  double greatest = 0;
  cv::minMaxLoc(seen.samples, &least, &greatest);
  seen.low = static_cast<float>(least);
  seen.high = static_cast<float>(greatest);
  // Noise that grows with the value marks the values as distances, and not disparities. Means over
  // cells are means of distances, so only a sensor's own samples can be inverted.
  constexpr float kDistanceLike = 0.5F;
  if (options.inverse_depth && seen.samples.size() == seen.start.size() &&
      seen.noise.power > kDistanceLike && seen.low > origin) {
    invert(seen);
    if (options.drop_occluded && seen.scatter > kScattered)
      seen.confidence = without_seen_through(seen.samples, seen.confidence, seen.spacing);
  }
  // A thin object can lie beyond every sample that mixes it with its background.
  const float margin = seen.sampling == Sampling::kPoint ? 0.02F : 0.08F;
  seen.low -= margin * std::abs(seen.low - seen.noise.origin);
  seen.high += margin * std::abs(seen.high - seen.noise.origin);
  return seen;
}

}  // namespace rgif::plus
