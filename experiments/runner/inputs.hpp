#pragma once

#include <cstddef>

#include "config/experiment.hpp"
#include "config/presentation.hpp"
#include "io/output_guard.hpp"
#include "runner/plan.hpp"

/// Checks of a plan's inputs, before any work.
namespace rgif::experiments {

/// Shows the guard every file that the plan reads, and then those that it would fetch.
void guard_inputs(OutputGuard& guard, const Plan& plan, const Experiment& experiment);

/// Rejects a table or a plot of an inverse depth, of a dataset whose unit is not known.
void require_units(const Plan& plan, const Presentation& shown);

/// Rejects a generated case of a selected job that cannot be made within the memory budget.
void require_room_for_cases(const Plan& plan, std::size_t memory_limit);

}  // namespace rgif::experiments
