#include "core/model/model.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <memory>
#include <vector>

#include "core/kernels/data_term.hpp"
#include "core/kernels/penalty.hpp"
#include "core/kernels/smoothness_term.hpp"
#include "core/kernels/taps.hpp"
#include "rgif/runtime.hpp"

namespace rgif {
namespace {

/// The guide as the smoothness kernel wants it: scaled so that eq. 6's colour weight is
/// 2^(-sum of squared differences).
Planes scaled_guide(const Grid& grid, const cv::Mat& guide, double sigma_g) {
  const float rate = kernels::gaussian_rate(sigma_g) / static_cast<float>(guide.channels());
  return split_planes(grid, guide, std::sqrt(-rate), kernels::kOutsideGuide);
}

/// With an infinite lambda, every norm is the square.
Norm norm_in_force(Norm norm, double lambda) {
  return std::isinf(lambda) ? Norm::kExponential : norm;
}

/// A far value in the target's margin has no weight under the exponential. Under the other norms,
/// which have long tails, the margin needs a confidence of 0.
bool masks_margin(const Options& options) {
  return norm_in_force(options.norm_d, options.lambda_d) != Norm::kExponential;
}

/// The width of a Gaussian that can stand in for the norm's weight, in lambdas: about half of the
/// distance at which the weight has fallen to exp(-2).
float gaussian_width(Norm norm) {
  constexpr std::array<float, kNormNames.size()> kWidths{1, 1.8F, 1.3F, 0.8F, 3.7F, 3.7F};
  return kWidths.at(static_cast<int>(norm));
}

}  // namespace

Window smoothness_neighbours(const Options& options) {
  return forward_half(gaussian_window(options.r_s, options.sigma_s, options.stride_s));
}

Model::Model(const Problem& problem, const Options& options, std::size_t max_weight_bytes)
    : system({problem.target.size(), std::max(options.r_d, options.r_s)},
             smoothness_neighbours(options), max_weight_bytes),
      options_(options),
      guide_(scaled_guide(grid(), problem.guide, options.sigma_g)) {
  use_warm_up_windows(false);
  if (!problem.confidence.empty()) {
    confidence_ = Plane(grid(), problem.confidence);
  } else if (masks_margin(options)) {
    confidence_ = Plane(grid());
    confidence_.view().setTo(1);
  }
}

void Model::use_warm_up_windows(bool warm_up) {
  constexpr int kWarmUpStride = 3;        // About a sixth of the neighbours, at the paper's radius.
  constexpr int kLeastThinnedRadius = 4;  // A smaller window has too few neighbours to spare any.
  const auto stride = [&](int radius, int own) {
    return warm_up && radius >= kLeastThinnedRadius ? std::max(own, kWarmUpStride) : own;
  };
  data_window_ =
      gaussian_window(options_.r_d, options_.sigma_d, stride(options_.r_d, options_.stride_d));
  smoothness_window_ =
      gaussian_window(options_.r_s, options_.sigma_s, stride(options_.r_s, options_.stride_s));
  system.set_neighbours(forward_half(smoothness_window_));
}

void Model::set_target(const cv::Mat& target, const cv::Mat& initial) {
  target_ = split_planes(grid(), target, 1, masks_margin(options_) ? 0 : kernels::kOutsideGuide);
  estimate = split_planes(grid(), initial.empty() ? target : initial);
  residual = zero_planes(grid(), target.channels());

  system.features.clear();
  for (const Plane& plane : guide_) system.features.push_back({&plane, 1});
  const kernels::Rate robust = rate(options_.norm_s, options_.lambda_s, nullptr);
  // What matters is the weight across an edge, where an adaptive bandwidth is near its floor.
  const float scale = std::sqrt(-robust.rate) / gaussian_width(robust.norm) /
                      (options_.adapt ? static_cast<float>(options_.lambda_floor) : 1);
  for (const Plane& plane : estimate) system.features.push_back({&plane, scale});
}

kernels::Rate Model::rate(Norm norm, double lambda, const Plane* narrowing) const {
  return {kernels::gaussian_rate(lambda) / static_cast<float>(target_.size()), narrowing,
          norm_in_force(norm, lambda)};
}

void Model::weigh_data(const Plane* narrowing, Plane* inliers) {
  const auto scale = static_cast<float>(1 - options_.alpha);
  kernels::weigh_data({estimate, target_, confidence_, data_window_, scale,
                       rate(options_.norm_d, options_.lambda_d, narrowing)},
                      system.mass, residual, inliers);
}

void Model::weigh_smoothness(const Plane* narrowing, Plane* inliers) {
  // Eq. 11 has 2 alpha. With a map, s_ij is the mean of two weights, and the kernel takes their
  // sum.
  const double scale = narrowing != nullptr ? options_.alpha : 2 * options_.alpha;
  const kernels::SmoothnessTerm term{
      estimate, guide_, kernels::taps_of(system.neighbours(), grid(), static_cast<float>(scale)),
      rate(options_.norm_s, options_.lambda_s, narrowing)};
  kernels::SmoothnessSums sums{&system.degree, {}, inliers};
  for (std::size_t c = 0; c < residual.size(); ++c) sums.residual[c] = &residual[c];
  system.degree.clear();
  if (inliers != nullptr) inliers->clear();
  const auto weigh_row = [&](int y) {
    const bool stored = y < system.stored_rows();
    cv::Mat_<int> spare(stored ? 0 : 1, static_cast<int>(system.row_words()));
    kernels::weigh_smoothness(term, y, sums,
                              stored ? system.block(0, y) : spare.ptr<std::uint32_t>());
  };
  const int height = grid().size.height;
  for_rows_scattering(height, reach(system.neighbours()), weigh_row);

  system.recompute_row = nullptr;
  if (system.stored_rows() == height) return;
  // The very same kernel gives the very same bits. Its sums go to a plane that nobody reads.
  system.recompute_row = [term, unread = std::make_shared<Plane>(grid())](int y,
                                                                          std::uint32_t* weights) {
    kernels::SmoothnessSums discarded{unread.get(), {}, nullptr};
    discarded.residual.fill(unread.get());
    kernels::weigh_smoothness(term, y, discarded, weights);
  };
}

Plane Model::data_static_weights() const {
  Plane sums(grid());
  const cv::Size size = grid().size;
  const std::vector<float> ones(size.width, 1);
  const auto weigh_row = [&](int y) {
    float* sum = sums.row(y);
    for (const auto& [dx, dy, omega] : data_window_) {
      if (y + dy < 0 || y + dy >= size.height) continue;
      const float* confidence = confidence_.empty() ? ones.data() : confidence_.row(y + dy);
      const auto weight = static_cast<float>(1 - options_.alpha) * omega;
      for (int x = std::max(0, -dx), end = size.width - std::max(0, dx); x < end; ++x)
        sum[x] += weight * confidence[x + dx];
    }
  };
  // Without a confidence, all rows whose windows are whole are the same.
  const int first = options_.r_d;
  const auto repeats = [&](int y) {
    return confidence_.empty() && y > first && y < size.height - first;
  };
  parallel_for(size.height, [&](int y) {
    if (!repeats(y)) weigh_row(y);
  });
  parallel_for(size.height, [&](int y) {
    if (repeats(y)) std::copy_n(sums.row(first), size.width, sums.row(y));
  });
  return sums;
}

Plane Model::smoothness_static_weights() const {
  Plane sums(grid());
  const std::vector<kernels::Tap> taps =
      kernels::taps_of(system.neighbours(), grid(), static_cast<float>(options_.alpha));
  for_rows_scattering(grid().size.height, reach(system.neighbours()),
                      [&](int y) { kernels::add_static_weights(guide_, taps, y, sums); });
  return sums;
}

double Model::energy(const Plane* narrowing) const {
  const Plane inside =
      confidence_.empty() ? Plane(grid(), cv::Mat::ones(grid().size, CV_32F)) : Plane();
  const double data = kernels::total_penalty({estimate, target_, data_window_,
                                              rate(options_.norm_d, options_.lambda_d, narrowing),
                                              confidence_.empty() ? &inside : &confidence_});
  const double smoothness = kernels::total_penalty(
      {estimate, estimate, smoothness_window_, rate(options_.norm_s, options_.lambda_s, narrowing),
       nullptr, &guide_});
  return (1 - options_.alpha) * data + options_.alpha * smoothness;
}

}  // namespace rgif
