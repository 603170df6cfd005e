#include "rgif/linear_solver.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <functional>

#include "core/base/memory.hpp"
#include "core/kernels/krylov.hpp"
#include "core/kernels/stencil_product.hpp"
#include "core/solvers/assembly.hpp"
#include "core/solvers/cholmod_solver.hpp"
#include "core/solvers/coarse_level.hpp"
#include "core/solvers/dissection.hpp"
#include "core/solvers/eigen_solver.hpp"
#include "core/solvers/pcg_solver.hpp"
#include "core/solvers/preconditioner_choice.hpp"
#include "rgif/error.hpp"
#include "rgif/runtime.hpp"

namespace rgif {

double solver_bytes(const SolverOptions& options, cv::Size size, const Window& neighbours) {
  const double pixels = static_cast<double>(size.width) * size.height;
  const double matrix =
      pixels * static_cast<double>(neighbours.size() + 1) * (sizeof(double) + sizeof(MatrixIndex));
  if (options.custom) return 0;
  if (options.type == Solver::kPcg) {
    const Grid grid{size, reach(neighbours)};
    return 3 * plane_bytes(grid) +
           std::max(kernels::is_papers_window(neighbours) ? 2 * plane_bytes(grid) : 0,
                    may_be_multilevel(options)
                        ? CoarseLevel::bytes(grid, grid.margin, /*features=*/0)
                        : 0);
  }
  // Both factorisations work on permuted copies of the matrix. The factors are from measured peaks.
  const double vector = sizeof(double) * pixels;
  if (options.type == Solver::kCholmod) {
    return 2.5 * matrix + 16 * vector +
           1.15 * sizeof(double) * factor_entries(size, reach(neighbours));
  }
  return (options.preconditioner == Preconditioner::kIncompleteCholesky ? 5.5 : 1) * matrix +
         8 * vector;
}

void require_solver_fits(const SolverOptions& options, cv::Size size, const Window& neighbours,
                         std::size_t memory_limit) {
  require_memory(fmt::format("solver {}", kSolverNames.at(static_cast<int>(options.type))),
                 {size, 0, 0}, solver_bytes(options, size, neighbours), memory_limit,
                 "use the pcg solver, a smaller image or a smaller radius");
}

std::unique_ptr<LinearSolver> make_solver(const SolverOptions& options) {
  if (options.custom) {
    std::unique_ptr<LinearSolver> solver = options.custom();
    if (!solver) reject("SolverOptions::custom returned no solver");
    return solver;
  }
  require_preconditioner_suits(options);
  if (options.type == Solver::kEigenCg) return make_eigen_solver(options);
  if (options.type == Solver::kCholmod) return make_cholmod_solver();
  return make_pcg_solver(options);
}

SolveReport solve_from(LinearSolver& solver, const StencilSystem& system, const Plane& rhs,
                       Plane& x) {
  Plane residual(system.grid());
  Plane correction(system.grid());
  system.multiply(x, residual);
  const cv::Size size = system.grid().size;
  parallel_for(size.height, [&](int y) {
    std::transform(rhs.row(y), rhs.row(y) + size.width, residual.row(y), residual.row(y),
                   std::minus());
  });
  SolveReport report = solver.solve(residual, correction);
  kernels::correct(correction, x);
  return report;
}

}  // namespace rgif
