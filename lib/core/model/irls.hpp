#pragma once

#include <cstddef>
#include <cstdint>

#include "core/base/stopwatch.hpp"
#include "rgif/options.hpp"
#include "rgif/problem.hpp"
#include "rgif/summary.hpp"

namespace rgif {

/// The paper's algorithm 1 on one tile. Returns the estimate and the bandwidth, and adds its
/// iterations, timings and reason for stopping to `summary`. The `watch` started with the method.
Result reweight_and_solve(const Problem& problem, const Options& options, int tile,
                          const Stopwatch& watch, Summary& summary,
                          std::size_t max_weight_bytes = SIZE_MAX);

}  // namespace rgif
