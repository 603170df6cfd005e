#pragma once

#include <cstddef>
#include <map>
#include <string>

#include "analysis/row.hpp"
#include "catalogue/text/words.hpp"
#include "store/run_index.hpp"

/// Reads the files with one line a job, which may have been through a spreadsheet.
namespace rgif::experiments {

/// The cells that name a job: those of its case, and `method`, which holds the variant.
inline const Names kIdentityColumns{"dataset", "scene",   "factor", "crop",
                                    "noise",   "quality", "seed",   "method"};
/// So many of a task's metrics have had a column in every release; a later one has it only if a job
/// has a value for it.
inline constexpr std::size_t kFixedMetricColumns = 7;

/// Those cells of the job, as a line of the files starts.
std::string identity_of(const JobEntry& job);

/// What a scores.csv or a timings.csv says.
struct ScoreSheet {
  std::map<std::string, Row> rows;  ///< By `identity_of`. They have no provenance.
  Names quantities;                 ///< Its columns of numbers.
  Names added_columns;              ///< Those that no release has written.
};

/// These throw an `InputError` that names the cause, and its line, for whatever they cannot read
/// with certainty. The caller adds the cure.
ScoreSheet read_scores(const std::string& text, const std::string& file_name);
ScoreSheet read_timings(const std::string& text, const std::string& file_name);

}  // namespace rgif::experiments
