#include "rivals/rgdr.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <opencv2/imgproc.hpp>
#include <vector>

#include "core/base/memory.hpp"
#include "core/kernels/taps.hpp"
#include "rgif/plane.hpp"
#include "rgif/runtime.hpp"
#include "rgif/stencil_system.hpp"
#include "rgif/window.hpp"
#include "rivals/common.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "rivals/rgdr.cpp"
#include <hwy/foreach_target.h>

#include "core/kernels/simd-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace rgif::baselines::HWY_NAMESPACE {

using namespace kernels::HWY_NAMESPACE;

/// Adds each forward pair's weight, and weighted difference, to both of its pixels.
void add_rgdr_pairs(const std::vector<kernels::Tap>& taps, const Planes& guide, const Plane& rates,
                    const Plane& u, int y, float* pulls, float* totals) {
  const std::array colours{guide[0].row(y), guide[1].row(y), guide[2].row(y)};
  const float* rate = rates.row(y);
  const float* depth = u.row(y);
  const int width = u.grid().size.width;
  for (int x = 0; x < width; x += kLanes) {
    const Batch<3> own_colour{load(colours[0] + x), load(colours[1] + x), load(colours[2] + x)};
    const Floats own_rate = load(rate + x);
    const Floats own_depth = load(depth + x);
    Floats pull = splat(0);
    Floats total = splat(0);
    for (const kernels::Tap& tap : taps) {
      const std::ptrdiff_t at = x + tap.shift;
      const Floats step = load(depth + at) - own_depth;
      Floats exponent =
          NegMulAdd(Max(own_rate, load(rate + at)) * step, step, splat(tap.log2_weight));
      for (int c = 0; c < 3; ++c) {
        const Floats difference = own_colour[c] - load(colours[c] + at);
        exponent = NegMulAdd(difference, difference, exponent);
      }
      const Floats weight = pow2(exponent);
      total += weight;
      pull = MulAdd(weight, step, pull);
      add_to(totals + at, weight);
      store(NegMulAdd(weight, step, load(pulls + at)), pulls + at);
    }
    add_to(totals + x, total);
    add_to(pulls + x, pull);
  }
}

}  // namespace rgif::baselines::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace rgif::baselines {
namespace {

HWY_EXPORT(add_rgdr_pairs);

/// For each pixel, `carried` at the place where `key` is least within its window.
cv::Mat_<float> at_window_minimum(cv::Mat_<float> key, cv::Mat_<float> carried, int radius) {
  for (int axis = 0; axis < 2; ++axis) {
    cv::Mat_<float> best_key = key.clone();
    cv::Mat_<float> best_carried = carried.clone();
    parallel_for(key.rows, [&](int y) {
      float *lowest = best_key[y], *kept = best_carried[y];
      const int width = key.cols;
      for (int row = std::max(0, y - radius); row <= std::min(key.rows - 1, y + radius); ++row) {
        const float *keys = key[row], *values = carried[row];
#pragma omp simd
        for (int x = 0; x < width; ++x) {
          const float candidate = values[x], old = kept[x];
          kept[x] = keys[x] < lowest[x] ? candidate : old;
          lowest[x] = keys[x] < lowest[x] ? keys[x] : lowest[x];
        }
      }
    });
    // New images: assigning the expression would write into a square input's own pixels.
    key = cv::Mat(best_key.t());
    carried = cv::Mat(best_carried.t());
  }
  return carried;
}

}  // namespace

Fields fields_of(RgdrOptions& options) {
  return {
      {"alpha", &options.alpha, 0.01, 1, "weight of smoothness against data"},
      {"radius", &options.radius, 1, 64, "of the window"},
      {"sigma_space", &options.sigma_space, 0.1, 1e4, "spatial width, in pixels"},
      {"sigma_colour", &options.sigma_colour, 0.1, 1e4, "width of the colour weight"},
      {"sweeps", &options.sweeps, 1, 1000, "if not given, twice the factor, or 16 on a picture"},
      {"bandwidth_radius", &options.bandwidth_radius, 1, 64,
       "if not given, the factor less 1, and at least the released program's 7"}};
}

void RgdrOptions::validate() const { validate_fields(*this); }

cv::Mat rgdr_bandwidth(const cv::Mat& depth, int radius) {
  constexpr double kLeastSum = 1e-6;  // A patch may be all 0.
  cv::Mat sums;
  cv::boxFilter(depth, sums, -1, {2 * radius + 1, 2 * radius + 1}, {-1, -1}, false,
                cv::BORDER_REFLECT);
  const cv::Mat ratio = at_window_minimum(depth, sums, radius) /
                        cv::max(at_window_minimum(cv::Mat(-depth), sums, radius), kLeastSum);
  // The released program's thresholds and widths.
  cv::Mat bandwidth(depth.size(), CV_32F, cv::Scalar(10));
  bandwidth.setTo(7, ratio >= 0.7);
  bandwidth.setTo(4, ratio >= 0.8);
  bandwidth.setTo(10, ratio >= 0.96);
  return bandwidth;
}

cv::Mat rgdr(const Problem& problem, const RgdrOptions& options) {
  const Grid grid{problem.target.size(), options.radius};
  options.validate();
  require_memory("rgdr", problem, 7 * plane_bytes(grid) + image_bytes(grid.size, 8),
                 options.memory_limit);
  const auto taps =
      kernels::taps_of(forward_half(gaussian_window(options.radius, options.sigma_space)), grid);
  // Colours and rates are scaled so that the weight is a power of two.
  const Planes guide = split_planes(grid, three_channels(problem.guide),
                                    std::sqrt(-kernels::gaussian_rate(options.sigma_colour) / 3),
                                    kernels::kOutsideGuide);
  const cv::Mat bandwidth = rgdr_bandwidth(problem.target, options.bandwidth_radius);
  const Plane rates(grid, 0.5 / bandwidth.mul(bandwidth), 0, std::numbers::log2e_v<float>);
  const auto smoothness = static_cast<float>(2 * options.alpha);
  Plane u(grid, problem.target);
  Plane pull(grid);
  Plane total(grid);
  for (int sweep = 0; sweep < options.sweeps; ++sweep) {
    pull.clear();
    total.clear();
    for_rows_scattering(grid.size.height, options.radius, [&](int y) {
      HWY_DYNAMIC_DISPATCH(add_rgdr_pairs)(taps, guide, rates, u, y, pull.row(y), total.row(y));
    });
    parallel_for(grid.size.height, [&](int y) {
      for (int x = 0; x < grid.size.width; ++x) {
        const auto data = static_cast<float>(1 - options.alpha) *
                          (problem.confidence.empty() ? 1 : problem.confidence.at<float>(y, x));
        float& value = u.row(y)[x];
        // The window's centre adds 1 to the weights, and nothing to the pull.
        value += (data * (problem.target.at<float>(y, x) - value) + smoothness * pull.row(y)[x]) /
                 (data + smoothness * (total.row(y)[x] + 1));
      }
    });
  }
  return u.view().clone();
}

}  // namespace rgif::baselines
#endif
