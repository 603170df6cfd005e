#include "model/model.hpp"

#include <algorithm>
#include <utility>

#include "kernels/penalty.hpp"
#include "rgif/runtime.hpp"

namespace rgif {

Planes scaled_guide(const Grid& grid, const cv::Mat& guide, double sigma_g) {
  const float rate = kernels::gaussian_rate(sigma_g) / static_cast<float>(guide.channels());
  return split_planes(grid, guide, std::sqrt(-rate), kernels::kOutsideGuide);
}

Window smoothness_neighbours(const Options& options) {
  return forward_half(gaussian_window(options.r_s, options.sigma_s, options.stride_s));
}

Model::Model(const Problem& problem, const Options& options, std::size_t max_weight_bytes)
    : system({problem.target.size(), std::max(options.r_d, options.r_s)},
             smoothness_neighbours(options), max_weight_bytes),
      options_(options),
      guide_(scaled_guide(grid(), problem.guide, options.sigma_g)),
      confidence_(grid()) {
  use_warm_up_windows(false);
  const cv::Size size = grid().size;
  parallel_for(size.height, [&](int y) {
    if (problem.confidence.empty()) {
      std::fill_n(confidence_.row(y), size.width, 1.0F);
    } else {
      std::copy_n(problem.confidence.ptr<float>(y), size.width, confidence_.row(y));
    }
  });
}

void Model::use_warm_up_windows(bool warm_up) {
  constexpr int kWarmUpStride = 3;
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

void Model::set_target(const cv::Mat& target) {
  target_ = split_planes(grid(), target);
  estimate = split_planes(grid(), target);
  residual = zero_planes(grid(), target.channels());
}

kernels::Rate Model::rate(double lambda, const Plane* narrowing) const {
  return {kernels::gaussian_rate(lambda) / static_cast<float>(target_.size()), narrowing};
}

void Model::weigh_data(const Plane* narrowing, Plane* inliers) {
  const auto scale = static_cast<float>(1 - options_.alpha);
  kernels::weigh_data(
      {estimate, target_, confidence_, data_window_, scale, rate(options_.lambda_d, narrowing)},
      system.mass, residual, inliers);
}

void Model::weigh_smoothness(const Plane* narrowing, Plane* inliers) {
  const auto scale = static_cast<float>(2 * options_.alpha);
  kernels::weigh_smoothness({estimate, guide_, scale, rate(options_.lambda_s, narrowing)}, system,
                            residual, inliers);
}

Plane Model::data_static_weights() {
  Plane sums(grid());
  const auto scale = static_cast<float>(1 - options_.alpha);
  kernels::weigh_data({estimate, target_, confidence_, data_window_, scale, {}}, sums, residual,
                      nullptr);
  return sums;
}

Plane Model::smoothness_static_weights() {
  kernels::weigh_smoothness({estimate, guide_, static_cast<float>(options_.alpha), {}}, system,
                            residual, nullptr);
  return std::exchange(system.degree, Plane(grid()));
}

double Model::energy(const Plane* narrowing) const {
  const double data = kernels::total_penalty(
      {estimate, target_, data_window_, rate(options_.lambda_d, narrowing), &confidence_});
  const double smoothness =
      kernels::total_penalty({estimate, estimate, smoothness_window_,
                              rate(options_.lambda_s, narrowing), nullptr, &guide_});
  return (1 - options_.alpha) * data + options_.alpha * smoothness;
}

}  // namespace rgif
