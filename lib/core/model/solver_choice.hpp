#pragma once

#include "rgif/options.hpp"
#include "rgif/solver_options.hpp"

namespace rgif {

/// `options.solver`, with an automatic tolerance replaced by its value.
inline SolverOptions solver_options_of(const Options& options) {
  SolverOptions solver = options.solver;
  if (solver.tolerance == 0)
    solver.tolerance = options.iterations > 0 ? SolverOptions().tolerance : options.rough_tolerance;
  return solver;
}

}  // namespace rgif
