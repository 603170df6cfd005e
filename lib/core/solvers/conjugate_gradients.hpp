#pragma once

#include <functional>

#include "rgif/plane.hpp"
#include "rgif/solver_options.hpp"

namespace rgif {

class StencilSystem;

/// The next residual's squared norm is foreseen from sums of floats, which are good to about 1e-6
/// of their terms. Below this share of the present one, it must be measured.
inline constexpr double kLeastForeseenShare = 2e-4;

/// Jacobi-preconditioned conjugate gradients for any positive definite operator on planes.
/// The result is bit-identical for any number of threads.
class ConjugateGradients {
 public:
  using Operator = std::function<void(const Plane& x, Plane& product)>;

  explicit ConjugateGradients(const Grid& grid)
      : diagonal_(grid), direction_(grid), product_(grid) {}

  /// The operator's diagonal, as the sum of two parts. It must be positive.
  void set_diagonal(const Plane& first, const Plane& second);

  /// Solves `operator(correction) = residual` from zero, and leaves what remains in `residual`.
  /// Residuals are measured in the preconditioner's norm, so that every row counts.
  SolveReport solve(const Operator& multiply, const SolverOptions& options, Plane& residual,
                    Plane& correction);
  /// The same in one pass over the image for each iteration, or for every two with the paper's
  /// window. It overwrites `residual`.
  SolveReport solve(const StencilSystem& system, const SolverOptions& options, Plane& residual,
                    Plane& correction);

 private:
  Plane diagonal_;
  Plane direction_;
  Plane product_;
  Plane last_product_;
  Plane second_product_;
};

}  // namespace rgif
