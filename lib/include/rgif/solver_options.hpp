#pragma once

#include <array>
#include <functional>
#include <memory>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

namespace rgif {

enum class Solver {
  kPcg,      ///< Preconditioned conjugate gradients on the stencil itself. Fast and lean.
  kEigenCg,  ///< Eigen's conjugate gradients on an assembled double matrix.
  kCholmod,  ///< Supernodal Cholesky. Exact, but only small images or windows fit.
};
/// In the order of the enumerators.
inline constexpr std::array<std::string_view, 3> kSolverNames{"pcg", "eigen-cg", "cholmod"};

enum class Preconditioner {
  kJacobi,
  kIncompleteCholesky,  ///< Needs `Solver::kEigenCg`.
  kMultilevel,          ///< Jacobi and a coarse level of groups of pixels. Needs `Solver::kPcg`.
  kAuto,                ///< Multilevel for each system that it should solve sooner; else Jacobi.
};
inline constexpr std::array<std::string_view, 4> kPreconditionerNames{"jacobi", "ichol",
                                                                      "multilevel", "auto"};

class LinearSolver;

struct SolverOptions {
  Solver type = Solver::kPcg;
  Preconditioner preconditioner = Preconditioner::kJacobi;
  /// Iterating stops once the residual is this fraction of what it was at the start of the solve.
  /// Unlike a fraction of |rhs|, that does not depend on the image's offset.
  double tolerance = 0.01;
  int max_iterations = 2000;
  /// Fills `SolveReport::residuals`. Eigen does not expose them, so there each point is a new
  /// solve.
  bool record_residuals = false;
  /// Makes a solver of your own (rgif/linear_solver.hpp), in place of all the above. It is called
  /// for each tile and each window. What that solver allocates is outside the memory limit.
  std::function<std::unique_ptr<LinearSolver>()> custom;
};

struct SolveReport {
  int iterations = 0;
  double residual = 0;                            ///< Relative to the start.
  std::vector<std::pair<int, double>> residuals;  ///< (iteration, relative residual), on request.
  double recording_seconds = 0;                  ///< Spent on further solves for `residuals` alone.
  std::optional<Preconditioner> preconditioner;  ///< That ran: never `kAuto`. Empty if none did.
  int threads = 0;  ///< Of the products or the factorisation; 0 if the solver does not tell.
};

}  // namespace rgif
