#include "core/solvers/eigen_solver.hpp"

#include <Eigen/IterativeLinearSolvers>
#include <utility>

#include "core/base/stopwatch.hpp"
#include "core/solvers/assembly.hpp"
#include "core/solvers/threaded_matrix.hpp"
#include "rgif/error.hpp"
#include "rgif/runtime.hpp"

namespace rgif {
namespace {

/// Shows one of Eigen's preconditioners the entries of a `ThreadedMatrix`.
template <class EigenPreconditioner>
struct OnLowerTriangle : EigenPreconditioner {
  void compute(const ThreadedMatrix& matrix) { EigenPreconditioner::compute(matrix.lower); }
};

template <class EigenPreconditioner>
class EigenSolver final : public LinearSolver {
 public:
  explicit EigenSolver(SolverOptions options) : options_(std::move(options)) {
    solver_.setTolerance(options_.tolerance);
  }

  void set_up(const StencilSystem& system) override {
    assemble(system, matrix_.lower);
    matrix_.size = system.grid().size;
    matrix_.reach = reach(system.neighbours());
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
    SolveReport report{.iterations = static_cast<int>(solver_.iterations()) + (converged ? 1 : 0),
                       .residual = solver_.error(),
                       .preconditioner = options_.preconditioner,
                       .threads = threads()};
    if (options_.record_residuals) {
      const Stopwatch watch;
      report.residuals.emplace_back(0, 1);
      for (int count = 1; count < report.iterations; count *= 2) {
        x = solver_.setMaxIterations(count).solve(rhs);
        report.residuals.emplace_back(count, solver_.error());
      }
      report.residuals.emplace_back(report.iterations, report.residual);
      report.recording_seconds = watch.seconds();
    }
    return report;
  }

 private:
  SolverOptions options_;
  ThreadedMatrix matrix_;
  Eigen::ConjugateGradient<ThreadedMatrix, Eigen::Lower | Eigen::Upper,
                           OnLowerTriangle<EigenPreconditioner>>
      solver_;
};

}  // namespace

std::unique_ptr<LinearSolver> make_eigen_solver(SolverOptions options) {
  if (options.preconditioner == Preconditioner::kAuto)
    options.preconditioner = Preconditioner::kJacobi;
  if (options.preconditioner == Preconditioner::kJacobi)
    return std::make_unique<EigenSolver<Eigen::DiagonalPreconditioner<double>>>(options);
  // Row order suits an incomplete factorisation of a grid better than a fill-reducing order.
  using Incomplete =
      Eigen::IncompleteCholesky<double, Eigen::Lower, Eigen::NaturalOrdering<MatrixIndex>>;
  return std::make_unique<EigenSolver<Incomplete>>(options);
}

}  // namespace rgif
