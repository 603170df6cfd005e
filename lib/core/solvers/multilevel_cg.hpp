#pragma once

#include "core/solvers/coarse_level.hpp"
#include "rgif/plane.hpp"
#include "rgif/solver_options.hpp"
#include "rgif/stencil_system.hpp"

namespace rgif {

/// Conjugate gradients with the preconditioner of `CoarseLevel`, in one pass over the image for
/// each iteration. The result is bit-identical for any number of threads.
class MultilevelCg {
 public:
  /// For systems with the grid and the reach of this one.
  explicit MultilevelCg(const StencilSystem& system);
  [[nodiscard]] bool suits(const StencilSystem& system) const {
    return reach(system.neighbours()) == reach_;
  }

  void set_up(const StencilSystem& system);

  /// Solves `system * correction = residual` from zero, and overwrites `residual`. That is measured
  /// as `ConjugateGradients` measures it, so a tolerance means the same to both.
  SolveReport solve(const StencilSystem& system, const SolverOptions& options, Plane& residual,
                    Plane& correction);

 private:
  int reach_;
  CoarseLevel coarse_;
  Plane inverse_diagonal_;
  Plane direction_;
  Plane product_;
};

}  // namespace rgif
