#include "rgif/linear_solver.hpp"

#include "kernels/algebra.hpp"
#include "rgif/conjugate_gradients.hpp"
#include "rgif/error.hpp"
#include "rgif/runtime.hpp"
#include "solvers/cholmod_solver.hpp"
#include "solvers/dissection.hpp"
#include "solvers/eigen_solver.hpp"

namespace rgif {
namespace {

class MatrixFreeSolver final : public LinearSolver {
 public:
  explicit MatrixFreeSolver(const SolverOptions& options) : options_(options) {}

  void set_up(const StencilSystem& system) override {
    system_ = &system;
    if (!iteration_) iteration_ = std::make_unique<ConjugateGradients>(system.grid());
    iteration_->set_diagonal(system.mass, system.degree);
  }

  SolveReport solve(Plane& residual, Plane& correction) override {
    const auto multiply = [&](const Plane& x, Plane& product) { system_->multiply(x, product); };
    return iteration_->solve(multiply, options_, residual, correction);
  }

 private:
  SolverOptions options_;
  const StencilSystem* system_ = nullptr;
  std::unique_ptr<ConjugateGradients> iteration_;
};

}  // namespace

double solver_bytes(const SolverOptions& options, cv::Size size, const Window& neighbours) {
  const double pixels = static_cast<double>(size.width) * size.height;
  const double matrix =
      pixels * static_cast<double>(neighbours.size() + 1) * (sizeof(double) + sizeof(long));
  if (options.type == Solver::kPcg) return 3 * sizeof(float) * pixels;
  // Both the incomplete and the full factorisation work on permuted copies of the matrix.
  if (options.type == Solver::kCholmod)
    return 2.5 * matrix + 1.15 * sizeof(double) * factor_entries(size, reach(neighbours));
  return (options.preconditioner == Preconditioner::kJacobi ? 1 : 3.5) * matrix +
         8 * sizeof(double) * pixels;
}

void require_solver_fits(const SolverOptions& options, cv::Size size, const Window& neighbours,
                         std::size_t memory_limit) {
  const double needed = solver_bytes(options, size, neighbours);
  const auto limit = static_cast<double>(memory_limit != 0 ? memory_limit : machine_memory());
  if (needed <= limit) return;
  throw MemoryError(
      fmt::format("solver {} needs about {} for {} x {} pixels at radius {}, and the limit is {}; "
                  "use the pcg solver, a smaller image or a smaller radius",
                  kSolverNames.at(static_cast<int>(options.type)), format_bytes(needed), size.width,
                  size.height, reach(neighbours), format_bytes(limit)),
      needed);
}

std::unique_ptr<LinearSolver> make_solver(const SolverOptions& options) {
  if (options.type == Solver::kEigenCg) return make_eigen_solver(options);
  if (options.type == Solver::kCholmod) return make_cholmod_solver();
  return std::make_unique<MatrixFreeSolver>(options);
}

SolveReport solve_from(LinearSolver& solver, const StencilSystem& system, const Plane& rhs,
                       Plane& x) {
  Plane residual(system.grid());
  Plane correction(system.grid());
  system.multiply(x, residual);
  cv::subtract(rhs.view(), residual.view(), residual.view());
  SolveReport report = solver.solve(residual, correction);
  kernels::correct(correction, x);
  return report;
}

}  // namespace rgif
