#include "verify_command.hpp"

#include <fmt/ranges.h>

#include "analysis/csv.hpp"
#include "analysis/drift.hpp"
#include "analysis/results.hpp"
#include "analysis/score_sheet.hpp"
#include "catalogue/text/words.hpp"
#include "io/files.hpp"
#include "planned_run.hpp"
#include "rgif/error.hpp"
#include "system/folders.hpp"

namespace rgif::tools {

using namespace experiments;

namespace {

ScoreSheet scores_to_verify(const std::string& file) {
  const std::string text = read_file(file, kLongestRowFile);
  try {
    return read_scores(text, file);
  } catch (const InputError& error) {
    reject("{}. Give the file as rgif-bench wrote it", error.what());
  }
}

}  // namespace

void verify_scores(const std::string& config, RunOptions options, const std::string& scores,
                   double tolerance) {
  const ScoreSheet earlier = scores_to_verify(scores);
  const ScratchFolder scratch;
  options.out = scratch.path();
  PlannedRun run(config, options);
  static_cast<void>(run.guard());  // Of the files that it may fetch.
  run.fill_store();
  run_jobs(run.plan, run.experiment, run.options);
  const Drift drift =
      measure_drift(Results::load(options.out, run.index(), {}), earlier, tolerance);
  for (const Names* sentences : {&drift.differences, &drift.uncompared}) {
    for (const std::string& sentence : *sentences) fmt::print("{}\n", sentence);
  }
  if (!drift.later_metrics.empty())
    fmt::print("Not compared, as {} ends before their columns: {}\n", scores,
               fmt::join(drift.later_metrics, ", "));
  if (drift.differing > 0)
    throw Error(fmt::format(
        "{} of {} values drift from {}; mend the change, or regenerate them if it is meant",
        drift.differences.size(), drift.values, scores));
  if (!drift.uncompared.empty() || drift.values == 0)
    throw Error(
        fmt::format("{} values agree, but {} jobs could not be compared in full with {}; verify "
                    "jobs that have a truth, against scores of the same config",
                    drift.values, drift.uncompared.size(), scores));
  fmt::print("{} jobs agree with {} to within {:g}%, in all {} values compared\n", drift.agreeing,
             scores, 100 * tolerance, drift.values);
}

}  // namespace rgif::tools
