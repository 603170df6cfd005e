#pragma once

#include "rgif/solver_options.hpp"
#include "rgif/stencil_system.hpp"

namespace rgif {

/// Throws an `InputError` if the solver does not have the preconditioner.
void require_preconditioner_suits(const SolverOptions& options);

/// Whether `choose_preconditioner` takes the multilevel one for any system at all.
bool may_be_multilevel(const SolverOptions& options);

/// Jacobi or multilevel, for the pcg solver. It depends on the system and the options alone, never
/// on the machine, so that a result is the same everywhere.
Preconditioner choose_preconditioner(const SolverOptions& options, const StencilSystem& system);

}  // namespace rgif
