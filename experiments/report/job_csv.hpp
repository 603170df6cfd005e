#pragma once

#include <string>

#include "analysis/results.hpp"

/// The files with one line a job, sorted. Where a row has a mark, a last column gives it.
namespace rgif::experiments {

/// Holds no timings, so two runs can be compared byte for byte.
std::string scores_csv(const Results& results);
std::string timings_csv(const Results& results);

}  // namespace rgif::experiments
