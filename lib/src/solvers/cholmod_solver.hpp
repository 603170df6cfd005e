#pragma once

#include "rgif/linear_solver.hpp"

namespace rgif {

std::unique_ptr<LinearSolver> make_cholmod_solver();

}  // namespace rgif
