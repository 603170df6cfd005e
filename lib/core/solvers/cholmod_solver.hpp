#pragma once

#include <memory>

#include "rgif/linear_solver.hpp"

namespace rgif {

/// CHOLMOD's supernodal Cholesky factorisation, in the `dissection_order`.
std::unique_ptr<LinearSolver> make_cholmod_solver();

}  // namespace rgif
