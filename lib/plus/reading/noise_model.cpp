#include "plus/reading/noise_model.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <iterator>
#include <span>

#include "plus/epsilon.hpp"
#include "plus/quantile.hpp"
#include "rgif/runtime.hpp"

namespace rgif::plus {
namespace {

/// A patch's variation, split into orthogonal parts. In white noise these are independent, so
/// choosing the patches that bend least leaves their roughness an unbiased measure of the noise.
struct Variation {
  float level;
  float bending;    ///< Mean square of the quadratic and cubic terms.
  float roughness;  ///< Mean square of all higher ones.
};

/// The quadratic and cubic terms on a patch's points, made orthonormal to its plane and each other.
struct Bends {
  explicit Bends(const Patch& patch) {
    const Patch::Column xx = patch.x.mul(patch.x);
    const Patch::Column yy = patch.y.mul(patch.y);
    for (Patch::Column term : {xx, patch.x.mul(patch.y), yy, xx.mul(patch.x), xx.mul(patch.y),
                               yy.mul(patch.x), yy.mul(patch.y)}) {  // Gram-Schmidt.
      const float before = term.dot(term);
      term = patch.without_plane(term);
      for (int done = 0; done < count; ++done) term -= terms[done] * terms[done].dot(term);
      const float after = term.dot(term);
      // Samples on two or three scan lines cannot tell all the terms apart.
      if (after > kEpsilon * before) terms[count++] = term * (1 / std::sqrt(after));
    }
  }

  std::array<Patch::Column, 7> terms;  ///< Three quadratic and four cubic ones, at most.
  int count = 0;
};

Variation variation_of(const Patch& patch, const Bends& bends, const cv::Mat& samples) {
  const Patch::Column values = patch.values(samples);
  Patch::Column rest = patch.without_plane(values);
  float bending = 0;
  for (int i = 0; i < bends.count; ++i) {
    const float amount = bends.terms[i].dot(rest);
    rest -= bends.terms[i] * amount;
    bending += amount * amount;
  }
  return {samples.at<float>(patch.points[0]) + values.dot(Patch::Column::all(1.0F / Patch::kSize)),
          bending / static_cast<float>(std::max(bends.count, 1)),
          rest.dot(rest) / static_cast<float>(Patch::kSize - 3 - bends.count)};
}

/// On a grid most patches have one shape, whose terms are made once.
std::vector<Variation> variations_of(const std::vector<Patch>& patches, const cv::Mat& samples) {
  constexpr double kInside = 0.382;  // The golden section, which seldom falls on a row's end.
  const Patch& usual =
      patches[static_cast<std::size_t>(kInside * static_cast<double>(patches.size()))];
  const Bends usual_bends(usual);
  std::vector<Variation> variations(patches.size());
  parallel_for(static_cast<int>(patches.size()), [&](int i) {
    const Patch& patch = patches[i];
    variations[i] = patch.x == usual.x && patch.y == usual.y
                        ? variation_of(patch, usual_bends, samples)
                        : variation_of(patch, Bends(patch), samples);
  });
  return variations;
}

/// The noise in the share of the patches that bend least.
float quietest_noise(std::span<Variation> patches, double share) {
  constexpr std::ptrdiff_t kFewest = 8;  // For a median.
  const auto count = std::min(std::ssize(patches),
                              std::max<std::ptrdiff_t>(kFewest, cvRound(share * patches.size())));
  std::ranges::nth_element(patches, patches.begin() + count - 1, {}, &Variation::bending);
  std::span quietest = patches.first(count);
  constexpr float kMedianOfChiSquare = 0.891F;  // Six degrees of freedom, over six.
  return std::sqrt(quantile_of(quietest, 0.5, &Variation::roughness) / kMedianOfChiSquare);
}

constexpr double kQuietShare = 0.15;  ///< Even a cluttered scene has so many flat patches.
/// A power law fitted to the bulk of the samples is not followed beyond this ratio of distances.
constexpr float kFarthest = 16;

/// The slope of log noise against log distance, over bands of distance. It is 0 unless the bands
/// show it clearly: on clean depth, they differ by how cluttered they are.
float noise_power(std::vector<Variation> patches, float origin) {
  constexpr int kBands = 6;
  constexpr std::size_t kLeastInBand = 60;
  constexpr double kQuietShareOfBand = 3 * kQuietShare;  // A band has fewer patches to choose from.
  constexpr double kLeastNoise = 1e-3;                   // Levels; it keeps the log finite.
  // Of the log distances. With less, all bands are at one distance.
  constexpr double kLeastSpread = 1e-4;
  constexpr double kGreatestPower = 2;  // That of triangulation.
  const std::size_t band = patches.size() / kBands;
  std::ranges::sort(patches, {}, &Variation::level);
  if (band < kLeastInBand || patches[band / 2].level <= origin) return 0;
  cv::Vec<double, kBands> distance;
  cv::Vec<double, kBands> noise;
  for (int i = 0; i < kBands; ++i) {
    const std::span part(&patches[i * band], band);
    distance[i] = std::log(part[band / 2].level - origin);
    noise[i] = std::log(quietest_noise(part, kQuietShareOfBand) + kLeastNoise);
  }
  distance -= distance.all(cv::mean(distance)[0]);
  noise -= noise.all(cv::mean(noise)[0]);
  const double spread = distance.dot(distance);
  if (spread < kLeastSpread) return 0;
  const double slope = distance.dot(noise) / spread;
  constexpr double kLeastMisfit = 0.003;  // The variance of a band's log noise from chance alone.
  const double variance =
      std::max(cv::norm(noise - distance * slope, cv::NORM_L2SQR) / (kBands - 2), kLeastMisfit) /
      spread;
  // Shrunk by its uncertainty: nothing is left within three standard errors of 0.
  constexpr double kStandardErrors = 3;
  constexpr double kLeastSquare = 1e-12;
  const double kept = std::max(
      0.0, 1 - kStandardErrors * kStandardErrors * variance / (slope * slope + kLeastSquare));
  return static_cast<float>(std::clamp(slope * std::sqrt(kept), -kGreatestPower, kGreatestPower));
}

}  // namespace

float NoiseModel::at(float level) const {
  if (power == 0) return sigma;
  return sigma *
         std::pow(std::clamp((level - origin) / (reference - origin), 1 / kFarthest, kFarthest),
                  power);
}

cv::Mat NoiseModel::at(const cv::Mat& levels) const {
  if (power == 0) return {levels.size(), CV_32F, cv::Scalar(sigma)};
  cv::Mat distance = (levels - origin) / (reference - origin);
  distance = cv::min(cv::max(distance, 1 / kFarthest), kFarthest);
  cv::pow(distance, power, distance);
  return distance * sigma;
}

float noisiness(const NoiseModel& noise) {
  constexpr float kHalfNoisy = 1.5F;  // The deviation, in levels, that gives a half.
  return noise.sigma * noise.sigma / (noise.sigma * noise.sigma + kHalfNoisy * kHalfNoisy);
}

NoiseModel estimate_noise_model(const std::vector<Patch>& patches, const cv::Mat& samples,
                                float origin, std::optional<double> power,
                                std::optional<double> reference) {
  if (patches.empty()) return {.origin = origin};
  std::vector<Variation> variations = variations_of(patches, samples);

  NoiseModel model{.sigma = 1,
                   .power = power ? static_cast<float>(*power) : noise_power(variations, origin),
                   .origin = origin};
  model.reference =
      static_cast<float>(reference.value_or(quantile_of(variations, 0.5, &Variation::level)));
  for (Variation& patch : variations) {
    const float expected = model.at(patch.level);
    patch.bending /= expected * expected;
    patch.roughness /= expected * expected;
  }
  model.sigma = quietest_noise(variations, kQuietShare);
  return model;
}

}  // namespace rgif::plus
