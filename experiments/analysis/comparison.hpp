#pragma once

#include <string>
#include <vector>

#include "analysis/drift.hpp"
#include "analysis/results.hpp"
#include "analysis/table.hpp"

/// How two runs of the same jobs differ, in their scores and their times.
namespace rgif::experiments {

struct Tolerances {
  double score = kDriftTolerance;  ///< Relative, as is the next.
  double time = 0.05;
};

struct RunComparison {
  /// A row for each method, over the jobs that both runs finished.
  Table table;
  /// A sentence for each score that is worse beyond the tolerance, and for each that was lost.
  Names worse_scores;
  /// One for each method that is slower beyond both its spread and the tolerance.
  Names slower;
  int jobs = 0;
  int judged_times = 0;  ///< Methods with a spread on both sides, on one machine.
};

RunComparison compare_runs(const Results& before, const Results& after,
                           const Tolerances& tolerances);

}  // namespace rgif::experiments
