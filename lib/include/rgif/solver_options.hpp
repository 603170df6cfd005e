#pragma once

#include <array>
#include <cstddef>
#include <string_view>
#include <vector>

namespace rgif {

enum class Solver {
  kPcg,      ///< Jacobi-preconditioned conjugate gradients on the stencil itself. Fast and lean.
  kEigenCg,  ///< Eigen's conjugate gradients on an assembled double matrix.
  kCholmod,  ///< Supernodal Cholesky. Exact, but only small images or windows fit.
};
/// In the order of the enumerators.
inline constexpr std::array<std::string_view, 3> kSolverNames{"pcg", "eigen-cg", "cholmod"};

enum class Preconditioner { kJacobi, kIncompleteCholesky };
inline constexpr std::array<std::string_view, 2> kPreconditionerNames{"jacobi", "ichol"};

struct SolverOptions {
  Solver type = Solver::kPcg;
  /// Incomplete Cholesky needs `Solver::kEigenCg`.
  Preconditioner preconditioner = Preconditioner::kJacobi;
  /// Iterating stops once the residual is this fraction of what it was at the start of the solve.
  /// Unlike a fraction of |rhs|, that does not depend on the image's offset.
  double tolerance = 0.01;
  int max_iterations = 2000;
  /// Fills `SolveReport::residuals`. Eigen does not expose them, so there each point is a new
  /// solve.
  bool record_residuals = false;
};

struct SolveReport {
  int iterations = 0;
  double residual = 0;                            ///< Relative to the start.
  std::vector<std::pair<int, double>> residuals;  ///< (iteration, relative residual), on request.
};

}  // namespace rgif
