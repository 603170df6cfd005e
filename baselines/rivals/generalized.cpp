#include "rivals/generalized.hpp"

#include <algorithm>
#include <array>

#include "core/base/memory.hpp"
#include "rgif/linear_solver.hpp"
#include "rgif/plane.hpp"
#include "rgif/runtime.hpp"
#include "rgif/stencil_system.hpp"
#include "rgif/window.hpp"
#include "rivals/common.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "rivals/generalized.cpp"
#include <hwy/foreach_target.h>

#include "core/kernels/simd-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace rgif::baselines::HWY_NAMESPACE {

using namespace kernels::HWY_NAMESPACE;

constexpr float kHuberKnee = 1e-3F;  // The authors' a, and their delta in the guide weight.

constexpr float kTruncatedWeight = 1e-7F;  // A trace, which keeps the matrix definite.

HWY_INLINE Floats huber_weight(Floats difference, float truncation) {
  const Floats size = Abs(difference);

  return IfThenElse(size <= splat(truncation), splat(0.5F) / Max(size, splat(kHuberKnee)),
                    splat(kTruncatedWeight));
}

/// mass = sum_j m_ij, and rhs = sum_j m_ij f_j.
void truncated_data_row(const Window& window, const Plane& u, const Plane& f,
                        // Keeps a pixel without any data where it is.
                        const Plane& confidence, int y, float truncation, float* mass, float* rhs) {
  const Floats anchor = splat(1e-6F);
  const int width = u.grid().size.width;
  const std::ptrdiff_t stride = u.grid().stride();
  const float* values = f.row(y);
  const float* known = confidence.row(y);
  for (int x = 0; x < width; x += kLanes) {
    const Floats own = load(u.row(y) + x);
    Floats total = splat(0);
    Floats sum = splat(0);
    for (const Offset& offset : window) {
      const std::ptrdiff_t at = x + offset.dy * stride + offset.dx;
      const Floats other = load(values + at);
      const Floats weight =
          splat(offset.weight) * load(known + at) * huber_weight(own - other, truncation);
      total += weight;
      sum = MulAdd(weight, other, sum);
    }
    store_first(total + anchor, mass + x, width - x);
    store_first(MulAdd(anchor, own, sum), rhs + x, width - x);
  }
}

void truncated_smoothness_row(const Planes& guide, const Plane& u, int y, const Offset& offset,
                              float truncation, float* weights) {
  const std::ptrdiff_t shift = offset.dy * u.grid().stride() + offset.dx;
  const std::array colours{guide[0].row(y), guide[1].row(y), guide[2].row(y)};
  const float* depth = u.row(y);
  const int width = u.grid().size.width;
  for (int x = 0; x < width; x += kLanes) {
    Floats colour = splat(0);
    for (const float* channel : colours)
      colour += Abs(load(channel + x) - load(channel + x + shift));
    const Floats robust = huber_weight(load(depth + x) - load(depth + x + shift), truncation);
    store_first(splat(offset.weight) * robust / Sqrt(colour / splat(3) + splat(kHuberKnee)),
                weights + x, width - x);
  }
}

}  // namespace rgif::baselines::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace rgif::baselines {
namespace {

HWY_EXPORT(truncated_data_row);
HWY_EXPORT(truncated_smoothness_row);

/// The range of its values; at least a level, since it is a divisor.
float spread_of(const cv::Mat& image) {
  double lowest = 0;
  double highest = 0;
  cv::minMaxLoc(image.reshape(1), &lowest, &highest);
  return static_cast<float>(std::max(highest - lowest, 1.0));
}

}  // namespace

Fields fields_of(GeneralizedOptions& options) {
  return {{"lambda", &options.lambda, 0, 1e3, "weight of smoothness"},
          {"truncation", &options.truncation, 0.001, 10, "b, as a fraction of the range"},
          {"radius", &options.radius, 1, 64, "of both windows"},
          {"stride", &options.stride, 1, 64, "thins the smoothness window"},
          {"iterations", &options.iterations, 1, 1000, "reweightings"}};
}

void GeneralizedOptions::validate() const { validate_fields(*this); }

cv::Mat generalized_smoothing(const Problem& problem, const GeneralizedOptions& options) {
  options.validate();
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

  require_memory("generalized", problem,
                 weighing_bytes(grid, forward_half(pairs).size()) + 14 * plane_bytes(grid) +
                     image_bytes(grid.size, 4),
                 options.memory_limit);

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
  // Loose, since each reweighting starts from the last.
  const auto solver = make_solver({.tolerance = 0.01});
  for (int iteration = 0; iteration < options.iterations; ++iteration) {
    parallel_for(grid.size.height, [&](int y) {
      HWY_DYNAMIC_DISPATCH(truncated_data_row)
      (data_window, u, f, confidence, y, truncation, system.mass.row(y), rhs.row(y));
    });
    system.set_weights([&](int y, const Offset& offset, float* weights) {
      HWY_DYNAMIC_DISPATCH(truncated_smoothness_row)(guide, u, y, offset, truncation, weights);
    });
    solver->set_up(system);
    solve_from(*solver, system, rhs, u);
  }
  return u.view() * spread;
}

}  // namespace rgif::baselines
#endif
