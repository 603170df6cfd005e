#pragma once

#include "runner/plan.hpp"

namespace rgif::experiments {

/// Whether the store holds a sound record, with sound images.
bool has_result(const Job& job, const Store& store);
bool is_finished(const Job& job, const Store& store);

/// In a process of its own, computes whichever of the job's result and scores the store lacks.
/// Returns null, or the failure that it also leaves in the store for the tables to show.
Json execute(const Job& job, const Experiment& experiment, const Store& store, int threads);

}  // namespace rgif::experiments
