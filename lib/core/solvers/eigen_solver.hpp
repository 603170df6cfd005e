#pragma once

#include <memory>

#include "rgif/linear_solver.hpp"
#include "rgif/solver_options.hpp"

namespace rgif {

/// Eigen's conjugate gradients, on an assembled matrix of doubles.
std::unique_ptr<LinearSolver> make_eigen_solver(SolverOptions options);

}  // namespace rgif
