#include "core/model/bandwidth.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "rgif/runtime.hpp"

namespace rgif {

Bandwidth::Bandwidth(const Model& model)
    : data_inliers(model.grid()),
      smoothness_inliers(model.grid()),
      options_(model.options()),
      initial_(static_cast<float>(std::isinf(options_.lambda_s) ? options_.lambda_d
                                                                : options_.lambda_s)),
      lambda_(model.grid(), initial_),
      narrowing_(model.grid(), 1),
      data_static_(model.data_static_weights()),
      smoothness_static_(model.smoothness_static_weights()) {}

// Under every norm, the penalties' derivative by lambda, summed over a window, is
// 4 lambda (static weights - inliers); see `kernels::Rate`.
void Bandwidth::gradient_row(int y, bool normalised, float* gradient) const {
  const auto share = [&](double lambda) {
    return std::isinf(lambda) ? 0 : static_cast<float>(4 * std::pow(lambda / initial_, 2));
  };
  const float data_share = share(options_.lambda_d);
  const float smoothness_share = share(options_.lambda_s);
  const auto alpha = static_cast<float>(options_.alpha);
  const float* lambda = lambda_.row(y);
  const float* data_total = data_static_.row(y);
  const float* data_kept = data_inliers.row(y);
  const float* smoothness_total = smoothness_static_.row(y);
  const float* smoothness_kept = smoothness_inliers.row(y);
  const int width = lambda_.grid().size.width;
  if (!normalised) {
#pragma omp simd
    for (int x = 0; x < width; ++x) {
      gradient[x] = lambda[x] * (data_share * (data_total[x] - data_kept[x]) +
                                 smoothness_share * (smoothness_total[x] - smoothness_kept[x]));
    }
    return;
  }
  constexpr float kTiny = 1e-12F;  // A window of holes has no static weight.
#pragma omp simd
  for (int x = 0; x < width; ++x) {
    const float data = (data_total[x] - data_kept[x]) / (data_total[x] + kTiny);
    // The window's centre, whose weight is alpha, is in neither sum of the smoothness term.
    const float smoothness =
        (smoothness_total[x] - smoothness_kept[x]) / (smoothness_total[x] + alpha + kTiny);
    gradient[x] =
        lambda[x] * ((1 - alpha) * data_share * data + alpha * smoothness_share * smoothness);
  }
}

void Bandwidth::update() {
  const bool normalised = options_.bandwidth_rule == BandwidthRule::kNormalised;
  // The true gradient of beta |grad lambda|^2 is -2 beta Laplacian; a quarter of it keeps the
  // explicit step stable. The paper prints +2 beta.
  const auto diffusion = static_cast<float>(normalised ? -options_.beta / 2 : 2 * options_.beta);
  const auto tau = static_cast<float>(options_.tau);
  const float lowest =
      normalised ? static_cast<float>(options_.lambda_floor) * initial_ : std::min(1.0F, initial_);
  const float highest = 1e3F * initial_;  // Only the printed rule, which diverges, can reach this.
  const cv::Size size = lambda_.grid().size;
  parallel_for(size.height, [&](int y) {
    const float* above = lambda_.row(std::max(y - 1, 0));
    const float* here = lambda_.row(y);
    const float* below = lambda_.row(std::min(y + 1, size.height - 1));
    float* next = data_inliers.row(y);
    gradient_row(y, normalised, next);
    const auto descend = [=](int left, int x, int right) {
      const float laplacian = (above[x] + below[x]) + (here[left] + here[right]) - 4 * here[x];
      const float moved = here[x] - tau * (next[x] + diffusion * laplacian);
      next[x] = std::min(highest, std::max(lowest, moved));
    };
    const int last = size.width - 1;
    descend(0, 0, std::min(1, last));
    for (int x = 1; x < last; ++x) descend(x - 1, x, x + 1);
    if (last > 0) descend(last - 1, last, last);
    refresh_narrowing_row(y, next);
  });
  std::swap(lambda_, data_inliers);
}

void Bandwidth::set_lambda(const cv::Mat& lambda) {
  lambda.copyTo(lambda_.view());
  for (int y = 0; y < lambda.rows; ++y) refresh_narrowing_row(y, lambda_.row(y));
}

void Bandwidth::refresh_narrowing_row(int y, const float* lambda) {
  const float initial_square = initial_ * initial_;
  const int width = narrowing_.grid().size.width;
  float* narrowing = narrowing_.row(y);
  for (int x = 0; x < width; ++x) narrowing[x] = initial_square / (lambda[x] * lambda[x]);
}

}  // namespace rgif
