#pragma once

#include "rgif/linear_solver.hpp"

namespace rgif {

std::unique_ptr<LinearSolver> make_eigen_solver(const SolverOptions& options);

}  // namespace rgif
