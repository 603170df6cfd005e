#pragma once

#include "report/results.hpp"

/// The files with one line a job, sorted.
namespace rgif::experiments {

/// Holds no timings, so two runs can be compared byte for byte.
std::string scores_csv(const Results& results);
std::string timings_csv(const Results& results);
/// Each different environment in which a job ran, with the number of such jobs.
std::string environment_json(const Results& results);

/// The jobs whose metrics differ from an earlier scores.csv by more than the relative tolerance, or
/// that it lacks; each as a sentence.
Names drifted_jobs(const Results& results, const std::string& earlier_scores, double tolerance);

}  // namespace rgif::experiments
