#pragma once

#include <set>
#include <string>

#include "analysis/results.hpp"
#include "analysis/score_sheet.hpp"
#include "catalogue/text/words.hpp"

/// How a run's scores compare with earlier ones.
namespace rgif::experiments {

/// Another instruction set moves a score by less than this fraction.
inline constexpr double kDriftTolerance = 0.005;

/// The size of a change of a score, as a fraction of it.
double relative_change(double was, double now);

struct Drift {
  int agreeing = 0;   ///< Jobs whose every metric is within the tolerance ...
  int identical = 0;  ///< ... and those of them that agree in every digit.
  int differing = 0;
  int values = 0;     ///< How many were compared.
  Names differences;  ///< A sentence for each metric beyond the tolerance, the largest first.
  Names uncompared;   ///< A sentence for each job that did not finish, or for a value that only one
                      ///< side has.
  /// Metrics that came after the release that wrote the earlier scores.
  std::set<std::string> later_metrics;
};

/// Of the jobs that the run selected.
Drift measure_drift(const Results& results, const ScoreSheet& earlier, double tolerance);

/// A few lines for the end of a run. `earlier` names those scores.
std::string drift_summary(const Drift& drift, const std::string& earlier, double tolerance);

}  // namespace rgif::experiments
