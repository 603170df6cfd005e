#pragma once

#include "report/job_files.hpp"

/// How a run's scores compare with earlier ones.
namespace rgif::experiments {

/// Another instruction set moves a score by less than this fraction.
inline constexpr double kDriftTolerance = 0.005;

struct Drift {
  int agreeing = 0;   ///< Jobs whose every metric is within the tolerance ...
  int identical = 0;  ///< ... and those of them that agree in every digit.
  int differing = 0;
  Names differences;  ///< A sentence for each metric beyond the tolerance, the largest first.
  Names uncompared;   ///< A sentence for each job that did not finish, or has no earlier score.
};

/// Of the jobs that the run selected. A metric that the earlier row lacks is passed over.
Drift measure_drift(const Results& results, const SavedRows& earlier, double tolerance);

/// A few lines for the end of a run. `earlier` names those scores.
std::string drift_summary(const Drift& drift, const std::string& earlier, double tolerance);

/// A sentence for each label whose kept rows were made with other parameters than it has now.
Names stale_labels(const Results& results);

}  // namespace rgif::experiments
