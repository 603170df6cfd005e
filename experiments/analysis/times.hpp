#pragma once

#include "catalogue/text/json.hpp"
#include "metrics/metrics.hpp"

namespace rgif::experiments {

/// A record's time and phases, if it has any. Of several runs, they are those of the median one, or
/// the mean of the middle two, and the spread is the longest time less the shortest.
void add_times(const Json& record, Scores& values);

}  // namespace rgif::experiments
