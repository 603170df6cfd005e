#include "core/solvers/eigen_solver.hpp"

#include <Eigen/IterativeLinearSolvers>

#include "core/solvers/assembly.hpp"
#include "rgif/error.hpp"

namespace rgif {
namespace {

template <class EigenPreconditioner>
class EigenSolver final : public LinearSolver {
 public:
  explicit EigenSolver(const SolverOptions& options) : options_(options) {
    solver_.setTolerance(options.tolerance);
  }

  void set_up(const StencilSystem& system) override {
    assemble(system, matrix_);
    solver_.compute(matrix_);
    if (solver_.info() != Eigen::Success)
      throw Error("the incomplete Cholesky factorisation failed; use preconditioner=jacobi");
  }

  SolveReport solve(Plane& residual, Plane& correction) override {
    const Eigen::VectorXd rhs = to_doubles(residual);
    Eigen::VectorXd x = solver_.setMaxIterations(options_.max_iterations).solve(rhs);
    from_doubles(x.data(), correction);
    // Eigen does not count the iteration in which it converges.
    const bool converged = solver_.iterations() < options_.max_iterations && solver_.error() > 0;
    SolveReport report{
        static_cast<int>(solver_.iterations()) + (converged ? 1 : 0), solver_.error(), {}};
    if (options_.record_residuals) {
      report.residuals.emplace_back(0, 1);
      for (int count = 1; count < report.iterations; count *= 2) {
        x = solver_.setMaxIterations(count).solve(rhs);
        report.residuals.emplace_back(count, solver_.error());
      }
      report.residuals.emplace_back(report.iterations, report.residual);
    }
    return report;
  }

 private:
  SolverOptions options_;
  LowerTriangle matrix_;
  Eigen::ConjugateGradient<LowerTriangle, Eigen::Lower, EigenPreconditioner> solver_;
};

}  // namespace

std::unique_ptr<LinearSolver> make_eigen_solver(const SolverOptions& options) {
  if (options.preconditioner == Preconditioner::kJacobi)
    return std::make_unique<EigenSolver<Eigen::DiagonalPreconditioner<double>>>(options);
  // Row order suits an incomplete factorisation of a grid better than a fill-reducing order.
  using Incomplete =
      Eigen::IncompleteCholesky<double, Eigen::Lower, Eigen::NaturalOrdering<MatrixIndex>>;
  return std::make_unique<EigenSolver<Incomplete>>(options);
}

}  // namespace rgif
