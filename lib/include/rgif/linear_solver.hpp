#pragma once

#include <memory>

#include "rgif/solver_options.hpp"
#include "rgif/stencil_system.hpp"

namespace rgif {

/// Solves a sequence of `StencilSystem`s that share one grid and one window.
class LinearSolver {
 public:
  virtual ~LinearSolver() = default;

  /// Takes the system's current values: assembles, factorises or builds the preconditioner.
  /// The system must outlive the solves.
  virtual void set_up(const StencilSystem& system) = 0;

  /// Solves `matrix * correction = residual`, and may overwrite `residual`. Solving for the
  /// correction to an estimate is a warm start from that estimate.
  virtual SolveReport solve(Plane& residual, Plane& correction) = 0;
};

/// What the solver allocates for such a system, estimated without allocating.
double solver_bytes(const SolverOptions& options, cv::Size size, const Window& neighbours);

/// Throws `MemoryError` if the solver needs more than `memory_limit` bytes (0: the machine's).
void require_solver_fits(const SolverOptions& options, cv::Size size, const Window& neighbours,
                         std::size_t memory_limit = 0);

/// Throws an `InputError` if the solver does not have that preconditioner.
std::unique_ptr<LinearSolver> make_solver(const SolverOptions& options);

/// Moves `x` to the solution of `matrix * x = rhs`, for a system that `solver` is set up with.
SolveReport solve_from(LinearSolver& solver, const StencilSystem& system, const Plane& rhs,
                       Plane& x);

}  // namespace rgif
