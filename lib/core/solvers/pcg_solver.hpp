#pragma once

#include <memory>

#include "rgif/linear_solver.hpp"
#include "rgif/solver_options.hpp"

namespace rgif {

/// Our own preconditioned conjugate gradients, on the stencil itself.
std::unique_ptr<LinearSolver> make_pcg_solver(const SolverOptions& options);

}  // namespace rgif
