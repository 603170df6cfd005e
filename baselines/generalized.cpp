#include "baselines/generalized.hpp"

#include "baselines/common.hpp"
#include "rgif/linear_solver.hpp"
#include "rgif/runtime.hpp"
#include "rgif/vectorise.hpp"

namespace rgif::baselines {
namespace {

[[gnu::always_inline]] inline float huber_weight(float difference, float truncation) {
  const float size = __builtin_fabsf(difference);
  return size <= truncation ? 0.5F / (size > 1e-3F ? size : 1e-3F) : 1e-7F;
}

/// mass = sum_j m_ij, and rhs = sum_j m_ij f_j.
RGIF_VECTORISED void truncated_data_row(const Window& window, const Plane& u, const Plane& f,
                                        const Plane& confidence, int y, float truncation,
                                        float* mass, float* rhs) {
  const int width = u.grid().size.width;
  const float* own = u.row(y);
  for (const Offset& offset : window) {
    const float *other = f.row(y + offset.dy) + offset.dx,
                *known = confidence.row(y + offset.dy) + offset.dx;
    const float spatial = offset.weight;
#pragma omp simd
    for (int x = 0; x < width; ++x) {
      const float weight = spatial * known[x] * huber_weight(own[x] - other[x], truncation);
      mass[x] += weight;
      rhs[x] += weight * other[x];
    }
  }
  for (int x = 0; x < width; ++x) {  // Keeps a pixel without any data where it is.
    mass[x] += 1e-6F;
    rhs[x] += 1e-6F * own[x];
  }
}

RGIF_VECTORISED void truncated_smoothness_row(const Planes& guide, const Plane& u, int y,
                                              const Offset& offset, float truncation,
                                              float* weights) {
  const std::ptrdiff_t j = offset.dy * u.grid().stride() + offset.dx;
  const float *b = guide[0].row(y), *g = guide[1].row(y), *r = guide[2].row(y), *depth = u.row(y);
  const int width = u.grid().size.width;
  const float spatial = offset.weight;
#pragma omp simd
  for (int x = 0; x < width; ++x) {
    const float colour = (__builtin_fabsf(b[x] - b[x + j]) + __builtin_fabsf(g[x] - g[x + j]) +
                          __builtin_fabsf(r[x] - r[x + j])) /
                         3;
    weights[x] = spatial * huber_weight(depth[x] - depth[x + j], truncation) /
                 __builtin_sqrtf(colour + 1e-3F);
  }
}

float spread_of(const cv::Mat& image) {
  double lowest = 0;
  double highest = 0;
  cv::minMaxLoc(image.reshape(1), &lowest, &highest);
  return static_cast<float>(std::max(highest - lowest, 1.0));
}

}  // namespace

cv::Mat generalized_smoothing(const Problem& problem, const GeneralizedOptions& options) {
  const Grid grid{problem.target.size(), options.radius};
  Window data_window = gaussian_window(options.radius, options.radius);
  float total = 0;
  for (const Offset& offset : data_window) total += offset.weight;
  data_window.pop_back();  // The centre.
  Window pairs;
  for (Offset& offset : data_window) {
    offset.weight /= total;
    if ((offset.dx + options.radius) % options.stride != 0 ||
        (offset.dy + options.radius) % options.stride != 0)
      continue;
    pairs.push_back({offset.dx, offset.dy, static_cast<float>(2 * options.lambda * offset.weight)});
  }

  const float spread = spread_of(problem.target);
  const auto truncation = static_cast<float>(options.truncation);
  const Planes guide =
      split_planes(grid, three_channels(problem.guide), 1 / spread_of(problem.guide));
  const Plane f(grid, problem.target, 0, 1 / spread);
  const Plane confidence(grid, problem.confidence.empty()
                                   ? cv::Mat(cv::Mat::ones(grid.size, CV_32F))
                                   : problem.confidence);
  Plane u(grid, f.view());
  Plane rhs(grid);
  StencilSystem system(grid, forward_half(pairs));
  const auto solver = make_solver({.tolerance = 0.01});
  for (int iteration = 0; iteration < options.iterations; ++iteration) {
    system.mass.clear();
    rhs.clear();
    parallel_for(grid.size.height, [&](int y) {
      truncated_data_row(data_window, u, f, confidence, y, truncation, system.mass.row(y),
                         rhs.row(y));
    });
    system.set_weights([&](int y, const Offset& offset, float* weights) {
      truncated_smoothness_row(guide, u, y, offset, truncation, weights);
    });
    solver->set_up(system);
    solve_from(*solver, system, rhs, u);
  }
  return u.view() * spread;
}

}  // namespace rgif::baselines
