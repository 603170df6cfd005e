#include "core/solvers/multilevel_cg.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>
#include <vector>

#include "core/kernels/groups.hpp"
#include "core/kernels/krylov.hpp"
#include "core/kernels/stencil_product.hpp"
#include "core/solvers/conjugate_gradients.hpp"
#include "core/solvers/sweep.hpp"
#include "rgif/runtime.hpp"

namespace rgif {

static_assert(kernels::kCell == kernels::kRowsTogether, "a stage of a sweep takes one strip");

/// A step that leaves less than this share of the squared norm has solved the system. What is left
/// is rounding, which is not orthogonal to the last direction, and further steps could diverge.
constexpr double kRoundingShare = 1e-12;

MultilevelCg::MultilevelCg(const StencilSystem& system)
    : reach_(reach(system.neighbours())),
      coarse_(system.grid(), reach_),
      inverse_diagonal_(system.grid()),
      direction_(system.grid()),
      product_(system.grid()) {}

void MultilevelCg::set_up(const StencilSystem& system) {
  const cv::Size size = system.grid().size;
  parallel_for(size.height, [&](int y) {
    std::transform(system.mass.row(y), system.mass.row(y) + size.width, system.degree.row(y),
                   inverse_diagonal_.row(y),
                   [](float mass, float degree) { return 1 / (mass + degree); });
  });
  coarse_.set_up(system);
}

// The next residual, r - alpha t, is formed only in the next pass. Its norm and its sums over the
// groups follow from those of r and t, so the coarse level is solved between two passes.
SolveReport MultilevelCg::solve(const StencilSystem& system, const SolverOptions& options,
                                Plane& residual, Plane& correction) {
  const Grid& grid = system.grid();
  const kernels::CgVectors vectors{inverse_diagonal_, correction, residual, direction_, product_};
  GroupVector coarse_residual = coarse_.zeros();
  GroupVector coarse_product = coarse_.zeros();
  std::vector<cv::Vec4d> rows(grid.size.height);
  SolveReport report;
  float alpha = 0;
  float beta = 0;

  const Stage step{[&](int begin, int end) {
    for (int y = begin; y < end; ++y) {
      if (report.iterations == 0) std::fill_n(correction.row(y), grid.padded_width(), 0.0F);
      kernels::step_cg(y, vectors, alpha, beta);
      coarse_.prolong_row(y, direction_);
    }
  }};
  const Stage measure{[&](int begin, int end) {
    for (int y = begin; y < end; ++y) rows[y] = kernels::measure_cg(y, vectors);
    // The sums of r are kept up by their own recurrence, whose rounding must not outgrow them.
    if (report.iterations % 4 == 3) coarse_.restrict_strip(residual, begin, coarse_residual);
    coarse_.restrict_strip(product_, begin, coarse_product);
  }};
  const std::vector<Stage> stages{step, product_stage(system, direction_, product_), measure};

  double initial_norm = 0;
  double last_norm = 0;
  const auto is_done_at = [&](double norm) {
    report.residual = initial_norm > 0 ? std::sqrt(norm / initial_norm) : 0;
    if (options.record_residuals) {
      report.residuals.resize(report.iterations + 1);
      report.residuals.back() = {report.iterations, report.residual};
    }
    return report.iterations >= options.max_iterations ||
           (report.iterations > 0 && report.residual <= options.tolerance);
  };

  parallel_for((grid.size.height + kernels::kCell - 1) / kernels::kCell, [&](int strip) {
    coarse_.restrict_strip(residual, strip * kernels::kCell, coarse_residual);
  });
  double coarse_norm = coarse_.solve(coarse_residual);
  while (true) {
    sweep(grid.size.height, stages);
    const cv::Vec4d sums = std::accumulate(rows.begin(), rows.end(), cv::Vec4d());
    const double norm = sums[0];
    const double preconditioned = norm + coarse_norm;  // r'Mr
    const double curvature = sums[3];
    if (report.iterations == 0) initial_norm = norm;
    // Without a positive step, only rounding is left.
    if (is_done_at(norm) || !(preconditioned > 0 && curvature > 0)) return report;
    if (norm < kRoundingShare * std::exchange(last_norm, norm)) return report;

    const double length = preconditioned / curvature;
    const double next_norm = norm - 2 * length * sums[1] + length * length * sums[2];
    alpha = static_cast<float>(length);
    ++report.iterations;
    if (is_done_at(std::max(next_norm, kLeastForeseenShare * norm))) break;

    for (std::size_t i = 0; i < coarse_residual.size(); ++i)
      coarse_residual[i] -= alpha * coarse_product[i];
    coarse_norm = coarse_.solve(coarse_residual);
    beta = static_cast<float>(std::max(next_norm + coarse_norm, 0.0) / preconditioned);
  }
  parallel_for(grid.size.height, [&](int y) {
    std::transform(direction_.row(y), direction_.row(y) + grid.size.width, correction.row(y),
                   correction.row(y), [alpha](float p, float x) { return x + alpha * p; });
  });
  return report;
}

}  // namespace rgif
