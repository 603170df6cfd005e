#include "baselines/rgdr.hpp"

#include <opencv2/imgproc.hpp>

#include "baselines/common.hpp"
#include "rgif/runtime.hpp"
#include "rgif/vectorise.hpp"

namespace rgif::baselines {
namespace {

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

/// Adds each forward pair's weight, and weighted difference, to both of its pixels.
RGIF_VECTORISED void add_rgdr_pairs(const Window& pairs, const Planes& guide, const Plane& rates,
                                    const Plane& u, int y, Plane& pull, Plane& total) {
  const int width = u.grid().size.width;
  const float *b = guide[0].row(y), *g = guide[1].row(y), *r = guide[2].row(y),
              *rate = rates.row(y), *depth = u.row(y);
  float *pulls = pull.row(y), *totals = total.row(y);
  std::vector<float> buffer(2 * static_cast<std::size_t>(width));
  float *weights = buffer.data(), *steps = weights + width;
  for (const Offset& offset : pairs) {
    const std::ptrdiff_t j = offset.dy * u.grid().stride() + offset.dx;
    const float spatial = offset.weight;
#pragma omp simd
    for (int x = 0; x < width; ++x) {
      const float colour =
          square(b[x] - b[x + j]) + square(g[x] - g[x + j]) + square(r[x] - r[x + j]);
      const float step = depth[x + j] - depth[x];
      weights[x] =
          spatial * decay(colour + (rate[x] > rate[x + j] ? rate[x] : rate[x + j]) * step * step);
      steps[x] = weights[x] * step;
      totals[x] += weights[x];
      pulls[x] += steps[x];
    }
#pragma omp simd
    for (int x = 0; x < width; ++x) {
      totals[x + j] += weights[x];
      pulls[x + j] -= steps[x];
    }
  }
}

}  // namespace

cv::Mat rgdr_bandwidth(const cv::Mat& depth, int radius) {
  cv::Mat sums;
  cv::boxFilter(depth, sums, -1, {2 * radius + 1, 2 * radius + 1}, {-1, -1}, false,
                cv::BORDER_REFLECT);
  const cv::Mat ratio = at_window_minimum(depth, sums, radius) /
                        cv::max(at_window_minimum(cv::Mat(-depth), sums, radius), 1e-6);
  cv::Mat bandwidth(depth.size(), CV_32F, cv::Scalar(10));
  bandwidth.setTo(7, ratio >= 0.7);
  bandwidth.setTo(4, ratio >= 0.8);
  bandwidth.setTo(10, ratio >= 0.96);
  return bandwidth;
}

cv::Mat rgdr(const Problem& problem, const RgdrOptions& options) {
  const Grid grid{problem.target.size(), options.radius};
  const Window pairs = forward_half(gaussian_window(options.radius, options.sigma_space));
  constexpr float kUnlikeAnyColour = 1e6F;
  const Planes guide =
      split_planes(grid, three_channels(problem.guide),
                   static_cast<float>(1 / (std::sqrt(6) * options.sigma_colour)), kUnlikeAnyColour);
  const cv::Mat bandwidth = rgdr_bandwidth(problem.target, options.bandwidth_radius);
  const Plane rates(grid, 0.5 / bandwidth.mul(bandwidth));
  const auto smoothness = static_cast<float>(2 * options.alpha);
  Plane u(grid, problem.target);
  Plane pull(grid);
  Plane total(grid);
  for (int sweep = 0; sweep < options.sweeps; ++sweep) {
    pull.clear();
    total.clear();
    for_rows_scattering(grid.size.height, options.radius,
                        [&](int y) { add_rgdr_pairs(pairs, guide, rates, u, y, pull, total); });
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
