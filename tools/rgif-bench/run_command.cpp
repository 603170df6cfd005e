#include "run_command.hpp"

#include <fmt/format.h>

#include <climits>
#include <cstdio>

#include "analysis/drift.hpp"
#include "analysis/results.hpp"
#include "catalogue/text/words.hpp"
#include "earlier_scores.hpp"
#include "io/output_guard.hpp"
#include "io/text/numbers.hpp"
#include "notices.hpp"
#include "planned_run.hpp"
#include "report/run_folder.hpp"
#include "rgif/error.hpp"
#include "runner/job.hpp"
#include "runner/keys.hpp"
#include "runner/run_lock.hpp"
#include "store/provenance.hpp"
#include "store/run_index.hpp"
#include "store/store.hpp"
#include "system/folders.hpp"
#include "system/sha256.hpp"

namespace rgif::tools {

using namespace experiments;

namespace {

void read_shard(const std::string& shard, RunOptions& options) {
  if (shard.empty()) return;
  const std::size_t slash = shard.find('/');
  const std::int64_t place = parse_integer(shard.substr(0, slash)).value_or(-1);
  const std::int64_t count =
      slash == std::string::npos ? 0 : parse_integer(shard.substr(slash + 1)).value_or(0);
  if (count < 1 || count > INT_MAX || place < 0 || place > count)
    reject("--shard is '{}'; write I/N with I from 1 to N, as in 2/8", shard);
  options.shard = static_cast<int>(place);
  options.shards = static_cast<int>(count);
}

/// What the shards of one run have in common; empty for a run that wants its folder alone.
std::string sharing_of(const PlannedRun& run) {
  if (run.options.shards == 1 && !run.options.collect) return "";
  Names facts{sha256(run.experiment.text)};
  for (const Job& job : run.plan.jobs) facts.push_back(job.entry.provenance.setup);
  return short_digest(facts);
}

/// Checks every output, fills the store with the cases, and saves the index, which it returns.
RunIndex begin_run(PlannedRun& run, OutputGuard& guard, const RunLock& lock) {
  const fs::path& out = run.options.out;
  lock.in_turn([&] {
    const RunIndex index = run.index();
    index.guard(guard, out);
    RunFolder(out, index, guard, run.options.overwrite.foreign_files).take_over();
  });
  run.fill_store();
  RunIndex saved;
  lock.in_turn([&] {
    run.index().save(out);
    saved = RunIndex::load(out);  // So that a later report starts from the very same text.
  });
  return saved;
}

/// Writes the tables and figures, and says what became of the jobs that gave no scores.
void present(const Results& results, RunFolder& folder, bool quiet) {
  fmt::print("{}\n", folder.write_tables(results));
  std::fflush(stdout);
  const FigureNews news = folder.write_figures(results);
  warn_of_other_scores(results);
  if (quiet) return;
  for (const fs::path& figure : news.written) fmt::print(stderr, "Wrote {}\n", figure.string());
  tell_what_was_not_redrawn(news);
  const int unscored = results.missing_rows();
  if (results.kept_rows() + unscored > 0)
    fmt::print(stderr,
               "Of the jobs that gave no scores in this run, {} keep their rows and {} have none\n",
               results.kept_rows(), unscored);
  fmt::print(stderr, "Scores and tables are in {}\n", results.folder.string());
}

void finish_run(const RunOptions& options, const RunIndex& index, const EarlierScores& earlier,
                int failures) {
  // The folder is checked again, since a run may take hours.
  OutputGuard guard(options.overwrite);
  RunFolder folder(options.out, index, guard, options.overwrite.foreign_files);
  const Results results = Results::load(options.out, index, folder.saved());
  const int missing = results.count("missing");
  if (missing > 0 && options.shards > 1) {
    if (failures > 0)
      throw Error(
          fmt::format("{} jobs failed, as shown above; run again to retry only those", failures));
    if (!options.quiet)
      fmt::print(stderr, "{} jobs of other shards remain; the last to finish makes the tables\n",
                 missing);
    return;
  }
  present(results, folder, options.quiet);
  if (!earlier.sheet.rows.empty())
    fmt::print("{}", drift_summary(measure_drift(results, earlier.sheet, kDriftTolerance),
                                   earlier.description, kDriftTolerance));
  const int failed = options.shards > 1 ? failures : results.count("failed");
  if (failed + missing > 0)
    throw Error(
        fmt::format("{} jobs failed and {} are missing; run or submit again to retry only those",
                    failed, missing));
}

}  // namespace

void run_experiment(const std::string& config, RunOptions options, const std::string& shard) {
  read_shard(shard, options);
  PlannedRun run(config, options);
  options = run.options;
  if (options.dry_run) {
    recall_keys(run.plan, run.experiment, Store(options.store), options.memory_limit);
    run_jobs(run.plan, run.experiment, options);
    return;
  }
  OutputGuard guard = run.guard();
  const RunLock lock(options.out, sharing_of(run));
  const RunIndex index = begin_run(run, guard, lock);
  const EarlierScores earlier = earlier_scores(run.experiment, options.out, options.tiny);
  const int failures = run_jobs(run.plan, run.experiment, options);
  lock.in_turn([&] { finish_run(options, index, earlier, failures); });
}

void submit_experiment(const std::string& config, const RunOptions& options,
                       const SubmitOptions& submitting) {
  PlannedRun run(config, options);
  run.options.collect = true;
  // The data is fetched here, since compute nodes often have no network.
  submit(run.experiment, run.options, submitting, [&] {
    if (options.dry_run) return;
    OutputGuard guard = run.guard();
    begin_run(run, guard, RunLock(run.options.out, sharing_of(run)));
    run_jobs(run.plan, run.experiment, run.options);  // It only counts them.
  });
}

}  // namespace rgif::tools
