#pragma once

#include "catalogue/text/json.hpp"
#include "config/experiment.hpp"
#include "runner/job.hpp"
#include "runner/reuse.hpp"
#include "store/store.hpp"

namespace rgif::experiments {

/// In a process of its own, computes whichever of the job's result and scores the store lacks.
/// Returns null, or the failure that it also leaves in the store for the tables to show.
Json execute(const Job& job, const Experiment& experiment, const Store& store,
             const Execution& execution);

}  // namespace rgif::experiments
