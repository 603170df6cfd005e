#include "rgif/conjugate_gradients.hpp"

#include <cmath>

#include "kernels/algebra.hpp"
#include "rgif/runtime.hpp"

namespace rgif {

void ConjugateGradients::set_diagonal(const Plane& first, const Plane& second) {
  const cv::Size size = first.grid().size;
  parallel_for(size.height, [&](int y) {
    const float* a = first.row(y);
    const float* b = second.row(y);
    float* inverse = inverse_diagonal_.row(y);
    for (int x = 0; x < size.width; ++x) inverse[x] = 1 / (a[x] + b[x]);
  });
}

SolveReport ConjugateGradients::solve(const Operator& multiply, const SolverOptions& options,
                                      Plane& residual, Plane& correction) {
  SolveReport report;
  correction.clear();
  const double initial = kernels::update_direction(0, inverse_diagonal_, residual, direction_);
  report.residual = initial > 0 ? 1 : 0;
  if (options.record_residuals) report.residuals.emplace_back(0, report.residual);
  double norm = initial;
  while (norm > 0) {
    multiply(direction_, product_);
    const double curvature = kernels::dot(direction_, product_);
    if (!(curvature > 0)) break;  // Only rounding is left.
    const double next = kernels::advance(static_cast<float>(norm / curvature), direction_, product_,
                                         inverse_diagonal_, correction, residual);
    ++report.iterations;
    report.residual = std::sqrt(next / initial);
    if (options.record_residuals) report.residuals.emplace_back(report.iterations, report.residual);
    if (report.residual <= options.tolerance || report.iterations >= options.max_iterations) break;
    kernels::update_direction(static_cast<float>(next / norm), inverse_diagonal_, residual,
                              direction_);
    norm = next;
  }
  return report;
}

}  // namespace rgif
