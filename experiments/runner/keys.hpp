#pragma once

#include <cstddef>

#include "catalogue/text/json.hpp"
#include "config/experiment.hpp"
#include "runner/job.hpp"
#include "runner/plan.hpp"
#include "store/store.hpp"
#include "system/sha256.hpp"

/// The names of jobs in the store. Unlike a `Provenance`, they rest on the pixels themselves.
namespace rgif::experiments {

/// Loads each case that a selected job needs, puts its images into the store, and gives its jobs
/// their keys. `memory_limit` is the user's, or 0.
void assign_keys(Plan& plan, const Experiment& experiment, const Store& store,
                 std::size_t memory_limit);

/// The same for a dry run, from what the store remembers of each case. It writes and fetches
/// nothing for a case that the store has never seen, whose jobs get no keys.
void recall_keys(Plan& plan, const Experiment& experiment, const Store& store,
                 std::size_t memory_limit);

/// The same without a store. It loads each case, and keeps nothing.
void find_keys(Plan& plan, const Experiment& experiment, std::size_t memory_limit);

/// The part of a key that stands for the method: its code, and whatever else its record depends on
/// besides its parameters and images.
Json method_identity(const Job& job, std::size_t memory_limit, FileDigests& digests);

}  // namespace rgif::experiments
