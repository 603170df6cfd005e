#pragma once

#include "runner/plan.hpp"

namespace rgif::experiments {

/// The part of a key that stands for the method: its code, and whatever else its record depends on
/// besides its parameters and images. Completes the job's settings.
Json method_identity(Job& job, const Experiment& experiment, const Scene& scene,
                     std::size_t memory_limit);

/// Loads each case that a selected job needs, checks it, and gives its jobs their keys.
/// With a store, the case's images go into it. `memory_limit` is the user's, or 0.
void assign_keys(Plan& plan, const Experiment& experiment, const Store* store,
                 std::size_t memory_limit);

}  // namespace rgif::experiments
