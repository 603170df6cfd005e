#include "rivals/ar.hpp"

#include "core/base/memory.hpp"
#include "core/solvers/conjugate_gradients.hpp"
#include "rgif/plane.hpp"
#include "rgif/runtime.hpp"
#include "rivals/ar_predictor.hpp"
#include "rivals/common.hpp"

namespace rgif::baselines {

Fields fields_of(ArOptions& options) {
  return {
      {"mu", &options.mu, 1e-5, 1e4, "weight of the samples"},
      {"sigma_depth", &options.sigma_depth, 0.1, 1e4, "s1, width of the bicubic-depth weight"},
      {"sigma_colour", &options.sigma_colour, 0.1, 1e4, "s2, width of the patch weight"},
      {"sigma_shape", &options.sigma_shape, 0.01, 1e4, "s4, width of the patch's shape kernel"},
      flag_field("sum_before_squaring", options.sum_before_squaring,
                 "as the released program does"),
      {"tolerance", &options.tolerance, 1e-9, 1, "of the linear solve"},
      {"solver_iterations", &options.max_iterations, 1, 100000, "most iterations of the solve"}};
}

void ArOptions::validate() const { validate_fields(*this); }

cv::Mat autoregressive(const Prepared& input, const ArOptions& options) {
  options.validate();
  const Grid grid{input.problem.target.size(), ArPredictor::kWindowRadius};
  if (grid.size.area() == 1) return input.problem.target.clone();
  require_memory("ar", input.problem,
                 ArPredictor::bytes(grid) + 8 * plane_bytes(grid) + image_bytes(grid.size, 4),
                 options.memory_limit);
  const Plane u(grid, input.problem.target);
  ArPredictor predictor(u, input.problem.guide, options);
  const SparseSamples samples = sparse_samples(input);
  const Plane data_weight(grid, samples.weight, 0, static_cast<float>(options.mu));
  const auto multiply = [&](const Plane& x, Plane& product) {
    predictor.multiply(x, product);
    const int width = grid.size.width;
    parallel_for(grid.size.height, [&](int y) {
      float* sum = product.row(y);
      const float *weight = data_weight.row(y), *value = x.row(y);
      for (int i = 0; i < width; ++i) sum[i] += weight[i] * value[i];
    });
  };

  ConjugateGradients solver(grid);
  solver.set_diagonal(predictor.diagonal(), data_weight);
  Plane residual(grid);
  Plane correction(grid);
  multiply(u, residual);
  cv::subtract(options.mu * samples.weighted, residual.view(), residual.view());
  solver.solve(multiply, {.tolerance = options.tolerance, .max_iterations = options.max_iterations},
               residual, correction);
  return u.view() + correction.view();
}

}  // namespace rgif::baselines
