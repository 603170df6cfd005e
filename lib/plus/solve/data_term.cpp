#include "plus/solve/data_term.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "plus/epsilon.hpp"
#include "plus/kernels/edge_weights.hpp"
#include "plus/reading/noise_model.hpp"
#include "rgif/runtime.hpp"

namespace rgif::plus {
namespace {

/// On the stack, for rows of up to so many pixels.
using RowBuffer = cv::AutoBuffer<float, 4096>;

/// How a sample of some noise enters the solve.
struct Softness {
  float variance;
  float exactness;  ///< The share of its misfit that is removed at the end.
};

Softness softness_at(float level, const NoiseModel& model, const Constants& constants) {
  // Between the 2 of a quadratic penalty and the 1 of total variation.
  constexpr float kVariancePower = 1.3F;
  constexpr float kCutOff = 0.02F;  // So that noisy samples have no exactness at all.
  const float noise = std::hypot(model.at(level), constants.least_noise);
  const float ratio = noise * noise / (constants.exact_noise * constants.exact_noise);
  return {std::pow(noise, kVariancePower),
          std::max(0.0F, (1 + kCutOff) / (1 + ratio * ratio) - kCutOff)};
}

}  // namespace

DataTerm::DataTerm(Sampling sampling, cv::Size samples, cv::Size pixels)
    : sampler_(sampling, samples, pixels),
      magnitudes_(sampling, samples, pixels, true),
      wide_(Grid{{pixels.width, samples.height}}) {
  const std::array<Plane*, kSamplePlanes> planes{
      &samples_, &confidence_, &noise_variance_, &exactness_, &variance_, &gain_, &multiplier_};
  for (Plane* plane : planes) *plane = Plane(Grid{samples});
}

void DataTerm::reset(const Observation& observation, const Constants& constants) {
  low_ = observation.low;
  high_ = observation.high;
  // The softness depends on the level alone, and slowly, so a table spares each sample two powers.
  constexpr int kLast = 1024;
  const float per_level = kLast / std::max(high_ - low_, kEpsilon);
  std::array<Softness, kLast + 1> table{};
  for (int i = 0; i <= kLast; ++i)
    table[i] = softness_at(low_ + static_cast<float>(i) / per_level, observation.noise, constants);
  const auto softness = [&table, low = low_, per_level](float level) {
    return table[static_cast<int>(std::clamp<float>((level - low) * per_level, 0, kLast))];
  };
  any_exact_ = softness(low_).exactness > 0 || softness(high_).exactness > 0;
  double highest = 1;
  if (!observation.confidence.empty()) cv::minMaxLoc(observation.confidence, nullptr, &highest);
  const float per_pixel = 1 / (observation.spacing * observation.spacing);
  const int width = observation.samples.cols;
  parallel_for(observation.samples.rows, [&](int k) {
    float *samples = samples_.row(k), *confidence = confidence_.row(k);
    float *variance = noise_variance_.row(k), *exactness = exactness_.row(k);
    std::copy_n(observation.samples.ptr<float>(k), width, samples);
    for (float* row : {multiplier_.row(k), gain_.row(k), variance, exactness})
      std::fill_n(row, width, 0.0F);
    if (observation.confidence.empty()) {
      std::fill_n(confidence, width, 1.0F);
    } else {
      observation.confidence.row(k).convertTo(confidence_.view().row(k), CV_32F, 1 / highest);
    }
    sampler_.widen_row(confidence, wide_.row(k));
    for (int x = 0; x < width; ++x) {
      constexpr float kLeastTrust = 1e-12F;  // Keeps the variance finite.
      const float trust = confidence[x];
      if (trust == 0) continue;
      // A doubted sample is soft even if the others are clean.
      variance[x] =
          per_pixel * (softness(samples[x]).variance + 1 - trust) / std::max(trust, kLeastTrust);
      exactness[x] = softness(samples[x]).exactness * trust * trust;
    }
  });
}

void DataTerm::through_samples(const RowWork& first, const Grid& pixels,
                               const std::function<void(int, float*)>& of_samples,
                               const std::function<void(int, const float*)>& to_pixels) {
  const Grid& grid = samples_.grid();
  const bool identity = grid.size == pixels.size;
  if (!identity) parallel_for(pixels.size.height, first);
  parallel_for(grid.size.height, [&](int k) {
    if (identity) first(k);
    RowBuffer values(grid.padded_width());
    std::fill(values.data() + grid.size.width, values.data() + grid.padded_width(), 0.0F);
    of_samples(k, values.data());
    identity ? to_pixels(k, values.data()) : sampler_.widen_row(values.data(), wide_.row(k));
  });
  if (identity) return;
  parallel_for(pixels.size.height, [&](int y) {
    RowBuffer spread(pixels.padded_width());
    sampler_.spread_row(wide_, y, spread.data());
    to_pixels(y, spread.data());
  });
}

void DataTerm::adapt(const RowWork& first, const Plane& step, float variance, Plane& force) {
  // Samples that share no pixel are each solved exactly. For the others, the response is a bound
  // that is seldom reached.
  constexpr float kOverRelaxation = 1.1F;
  const float overshoot = sampler_.overlaps() ? kOverRelaxation : 1;
  const int width = samples_.grid().padded_width();
  const cv::Mat steps = step.view();
  const auto multipliers = [&](int k, float* values) {
    magnitudes_.sample_row(steps, k, values);
    kernels::set_gains(width, {overshoot, sampler_.coverage(), variance}, values,
                       confidence_.row(k), noise_variance_.row(k), variance_.row(k), gain_.row(k),
                       multiplier_.row(k));
    std::copy_n(multiplier_.row(k), width, values);
  };
  through_samples(first, force.grid(), multipliers, [&](int y, const float* pull) {
    std::transform(pull, pull + steps.cols, force.row(y), force.row(y), std::plus());
  });
}

void DataTerm::pull(const RowWork& first, const Plane& step, Plane& force, Plane& estimate) {
  const cv::Mat pixels = estimate.view();
  const auto changes = [&](int k, float* values) {
    sampler_.sample_row(pixels, k, values);
    kernels::update_multipliers(samples_.grid().padded_width(), samples_.row(k), gain_.row(k),
                                variance_.row(k), multiplier_.row(k), values);
  };
  through_samples(first, force.grid(), changes, [&](int y, const float* pull) {
    kernels::apply_pull(estimate.grid().padded_width(), pull, step.row(y), low_, high_,
                        force.row(y), estimate.row(y));
  });
}

void DataTerm::meet(Plane& step, Plane& force, Plane& estimate) {
  if (!any_exact_) return;
  const Grid& grid = samples_.grid();
  parallel_for(grid.size.height, [&](int k) {
    RowBuffer now(grid.padded_width());
    sampler_.sample_row(estimate.view(), k, now.data());
    float *samples = samples_.row(k), *gain = gain_.row(k);
    const float *exactness = exactness_.row(k), *confidence = confidence_.row(k);
    const int width = grid.size.width;
    for (int x = 0; x < width; ++x) samples[x] = now[x] + exactness[x] * (samples[x] - now[x]);
    for (int x = 0; x < width; ++x) gain[x] = confidence[x] > 0 ? 1 : 0;
    std::fill_n(variance_.row(k), width, 0.0F);
  });
  // Chebyshev's steps for B B^T, whose eigenvalues lie in this range times the coverage. Five leave
  // about 2% of a misfit that is small already.
  constexpr double kLeast = 0.2;
  constexpr double kGreatest = 1.2;
  constexpr int kChebyshevSteps = 5;
  const int passes = sampler_.overlaps() ? kChebyshevSteps : 1;
  for (int pass = 0; pass < passes; ++pass) {
    const double node = 0.5 + 0.5 * std::cos(std::numbers::pi * (pass + 0.5) / passes);
    const double root = passes == 1 ? 1 : std::lerp(kLeast, kGreatest, node);
    const auto length = static_cast<float>(1 / (root * sampler_.coverage()));
    pull([&](int y) { std::fill_n(step.row(y), step.grid().padded_width(), length); }, step, force,
         estimate);
  }
}

}  // namespace rgif::plus
