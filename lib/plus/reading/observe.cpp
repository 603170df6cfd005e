#include "plus/reading/observe.hpp"

#include "plus/reading/guide_fit.hpp"
#include "rgif/runtime.hpp"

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

NoiseModel white_noise(const Prepared& input, const std::vector<Patch>& patches,
                       const PlusOptions& options) {
  const auto origin =
      static_cast<float>(-255 * input.range.low / (input.range.high - input.range.low));
  // A noise that is given is even, unless its power is given too.
  const std::optional<double> power =
      options.vary_noise && !options.noise ? options.noise_power : options.noise_power.value_or(0);
  NoiseModel noise =
      estimate_noise_model(patches, input.samples, origin, power, options.noise_reference);
  if (options.noise) noise.sigma = static_cast<float>(*options.noise);
  if (patches.empty()) noise.reference = static_cast<float>(cv::mean(input.samples)[0]);
  if (noise.reference <= origin) noise.power = 0;
  return noise;
}

/// `EdgeProfiles::abruptness` as the tuning scenes have it.
float usual_abruptness(Sampling sampling) {
  return sampling == Sampling::kArea ? -0.08F : sampling == Sampling::kBicubic ? -0.1F : 0.2F;
}

/// A guide that fits poorly, and hardly better under `first` than under `point`, may just be out of
/// line. At 2x the first pixel is half a pixel from the cell's centre, and no guide is that exact.
float askew(const ByKernel& unexplained, float factor) {
  const float first = unexplained[static_cast<int>(Sampling::kFirst)];
  const float lead = unexplained[static_cast<int>(Sampling::kPoint)] - first;
  return std::max(fade(GuideFit::kOrdinary - first, -0.5F, -0.9F) * fade(lead, 0.4F, 0.25F),
                  fade(factor, 3, 2));
}

/// One copy of `seen` for each kernel that may have made it.
Readings by_kernel(const Observation& seen, const std::vector<Patch>& patches, const Planes& guide,
                   const PlusOptions& options) {
  Sampling given = seen.at_full_size() ? Sampling::kPoint : options.sampling;
  if (given == Sampling::kAuto && !options.detect_points) given = Sampling::kArea;
  const GuideFit fit(patches, seen.samples, seen.noise.sigma);
  const EdgeProfiles edges = seen.at_full_size()
                                 ? EdgeProfiles()
                                 : edge_profiles(seen.samples, seen.confidence, seen.noise.sigma);
  ByKernel unexplained{};
  ByKernel weights{};
  for (const Sampling kernel : kKernels) {
    if (given != Sampling::kAuto && given != kernel) continue;
    unexplained[static_cast<int>(kernel)] = fit.unexplained(guide, kernel);
    weights[static_cast<int>(kernel)] = 1;
  }
  Readings readings{.noise = seen.noise,
                    .signs = kernel_signs(unexplained, edges, noisiness(seen.noise),
                                          seen.spacing / seen.scatter)};
  if (given == Sampling::kAuto)
    weights = kernel_weights(readings.signs, askew(unexplained, seen.spacing / seen.scatter));
  for (const Sampling kernel : kKernels) {
    if (weights[static_cast<int>(kernel)] == 0) continue;
    Observation& reading = readings.all.emplace_back(seen);
    reading.sampling = kernel;
    reading.weight = weights[static_cast<int>(kernel)];
    const float tested = GuideFit::kOrdinary - unexplained[static_cast<int>(kernel)];
    reading.guide_trust =
        static_cast<float>(options.guide_trust.value_or(options.test_guide ? tested : 0));
    if (!seen.at_full_size()) reading.abruptness = edges.abruptness - usual_abruptness(kernel);
  }
  return readings;
}

/// Waves or terraces, whichever is the greater; or what is given.
SharedNoise shared_noise(const Observation& seen, float stretch, const PlusOptions& options) {
  if (options.correlated_noise == 0 || options.correlation_length == 0) return {};
  SharedNoise shared;
  if (seen.framed() > 0 && !(options.correlated_noise && options.correlation_length)) {
    shared = measure_waves(seen.samples, seen.confidence, seen.scatter, seen.typical(),
                           !seen.at_full_size());
    shared.weight *= seen.framed();
    // Only in a sensor's own frame: resampling to another size mixes or thins its steps.
    const SharedNoise steps =
        seen.at_full_size() ? measure_rounding(seen.samples, seen.confidence) : SharedNoise();
    const float waves = std::pow(shared.weight * shared.sigma, 2.0F);
    const float terraces = std::pow(steps.weight * steps.sigma, 2.0F);
    const float share = terraces / (waves + terraces + 1e-12F);
    shared = {std::lerp(shared.sigma, steps.sigma, share),
              std::lerp(shared.length, steps.length, share),
              std::lerp(shared.weight, steps.weight, share)};
  }
  constexpr float kUsualLength = 12;
  if (options.correlation_length) shared.length = static_cast<float>(*options.correlation_length);
  if (options.correlated_noise) {
    // The weight is that of these planes against the solve, which is the better on white noise.
    const float sigma = stretch * static_cast<float>(*options.correlated_noise);
    shared.weight = fade(sigma / (seen.noise.sigma + 1e-9F), 0, 2);
    shared.sigma = sigma / shared.weight;
    if (shared.length == 0) shared.length = kUsualLength;
  } else if (options.correlation_length && shared.sigma > 0) {
    shared.weight = 1;
  }
  return shared;
}

/// The weight of the reading in inverse depth.
float inverse_weight(const Observation& seen, float odds, const PlusOptions& options) {
  if (!options.inverse_depth) return 0;
  // Inversion would make strong, even noise, such as a time-of-flight camera's, very uneven.
  const float helps = std::max(fade(seen.noise.power, 0.3F, 0.6F), fade(seen.noise.sigma, 1.5F, 1));
  return options.quantity == Quantity::kDistance ? 1 : helps * fade(odds, 0.5F, 1.5F);
}

}  // namespace

Readings observe(const Prepared& input, const Planes& guide, int patch_count,
                 const PlusOptions& options) {
  Observation seen{input.samples, input.sample_confidence, input.problem.target};
  seen.scatter = scatter_of(seen.confidence);
  seen.spacing = seen.scatter * static_cast<float>(input.factor());
  const std::vector<Patch> patches =
      spread_patches(seen.samples.size(), seen.confidence, patch_count);
  seen.noise = white_noise(input, patches, options);
  // The patches of a few scattered points each span several surfaces, which is no noise.
  if (!options.noise)
    seen.noise.sigma *= 1 - seen.sparse() * fade(static_cast<float>(patches.size()), 400, 150);
  // Under one level for noise that varies, the noisier samples would all look wrong.
  if (options.outliers || !options.vary_noise)
    seen.outliers = static_cast<float>(options.outliers.value_or(0));
  double least = 0;
  double greatest = 0;
  cv::minMaxLoc(seen.samples, &least, &greatest);
  seen.low = static_cast<float>(least);
  seen.high = static_cast<float>(greatest);

  constexpr float kCertain = 3;  // Log odds.
  const bool invertible = std::min(seen.low, seen.noise.reference) > seen.noise.origin;
  float odds = options.quantity == Quantity::kDistance ? kCertain : -kCertain;
  if (options.quantity == Quantity::kAuto) {
    odds = invertible ? distance_odds(seen.samples, seen.confidence, seen.scatter, seen.noise) : 0;
  }
  seen.nearer = -std::clamp(odds, -1.0F, 1.0F);
  const float inverted = invertible ? inverse_weight(seen, odds, options) : 0;
  Observation inverse = seen;
  if (inverted < 1) seen.shared = shared_noise(seen, 1, options);
  if (inverted > 0) {
    inverse.invert();
    inverse.shared = shared_noise(inverse, inverse.typical() / seen.typical(), options);
  }

  Readings readings = by_kernel(seen, patches, guide, options);
  readings.distance_odds = odds;
  for (const Observation& reading : std::exchange(readings.all, {})) {
    // With nothing to clean, only exact point samples gain: then planes come out exact.
    const float gains = inverse.at_full_size() || inverse.may_need_cleaning() ? 1
                        : reading.is_of_points() ? fade(seen.noise.sigma, 0.03F, 0.015F)
                                                 : 0;
    const float weight = inverted * gains;
    if (weight < 1) readings.all.emplace_back(reading).weight *= 1 - weight;
    if (weight == 0) continue;
    Observation& other = readings.all.emplace_back(inverse);
    other.weight = reading.weight * weight;
    other.sampling = reading.sampling;
    other.guide_trust = reading.guide_trust;
    other.abruptness = reading.abruptness;
  }
  std::ranges::stable_sort(readings.all, std::greater(), &Observation::weight);
  return readings;
}

PlusSummary summary_of(const Readings& readings) {
  const Observation& first = readings.all.front();
  const NoiseModel& noise = readings.noise;
  const float stretch = std::abs(noise.reference - noise.origin) / (first.typical() + 1e-9F);
  const float odds = readings.distance_odds;
  PlusSummary summary{.sampling = first.sampling,
                      .noise = noise.sigma,
                      .spacing = first.spacing,
                      .noise_power = noise.power,
                      .guide_trust = first.guide_trust,
                      .inverse_depth = first.inversion.has_value(),
                      .noise_reference = noise.reference,
                      .correlated_noise = first.shared.weight * first.shared.sigma * stretch,
                      .correlation_length = first.shared.weight > 0 ? first.shared.length : 0,
                      .quantity = odds > 1    ? Quantity::kDistance
                                  : odds < -1 ? Quantity::kDisparity
                                              : Quantity::kAuto};
  for (const Observation& reading : readings.all)
    summary.kernel_weights[static_cast<int>(reading.sampling)] += reading.weight;
  return summary;
}

}  // namespace rgif::plus
