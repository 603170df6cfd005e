#include "runner/run.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <deque>
#include <map>
#include <opencv2/core.hpp>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include "catalogue/text/json.hpp"
#include "runner/execute.hpp"
#include "runner/job.hpp"
#include "runner/progress.hpp"
#include "runner/reuse.hpp"
#include "store/store.hpp"
#include "system/file_lock.hpp"
#include "system/process.hpp"

namespace rgif::experiments {
namespace {

enum Attempt { kAnswered, kFailed, kHeldByAnother };

/// A job refused for its memory is an answer, not a failure.
Attempt attempt(const Job& job, bool wait, const Experiment& experiment, const Store& store,
                const Execution& execution) {
  const FileLock lock = store.lock(job.entry.key, wait);
  if (!lock.held()) return kHeldByAnother;
  if (is_finished(job, store, execution)) return kAnswered;
  if (is_damaged(job, store))
    fmt::print(stderr, "warning: the stored result of {} is damaged; running it again\n",
               job.title());
  const Json failure = execute(job, experiment, store, execution);
  if (failure.is_null()) return kAnswered;
  const bool refused = failure.contains("needed_bytes");
  fmt::print(stderr, "{} {}: {}\n", refused ? "Refused" : "FAILED", job.title(),
             failure.at("message").get<std::string>());
  return refused ? kAnswered : kFailed;
}

/// Returns the number of failures.
int work_through(const std::vector<const Job*>& jobs, const Experiment& experiment,
                 const Store& store, const RunOptions& options, const Execution& alone) {
  Progress progress(jobs);
  // Reading, scoring and storing take one thread, so jobs side by side use the cores better than
  // threads do. But they slow each other, and record no times.
  Execution side_by_side = alone;
  side_by_side.timed = false;
  side_by_side.threads =
      std::max(1, (alone.threads > 0 ? alone.threads : cv::getNumberOfCPUs()) / options.jobs);
  const auto shares = [&](const Job* job) {
    return options.jobs > 1 && !job->spec->external.python && !(alone.timed && job->time_shown);
  };
  // A job that another run holds goes to the back of the queue, and is then waited for.
  std::deque<std::pair<const Job*, bool>> queue;
  for (const Job* job : jobs) queue.emplace_back(job, false);
  int failures = 0;
  const auto settle = [&](const Job* job, int outcome) {
    if (outcome == kHeldByAnother) {
      if (!options.quiet) fmt::print(stderr, "Another run is working on {}\n", job->title());
      queue.emplace_back(job, true);
      return;
    }
    failures += outcome == kAnswered ? 0 : 1;
    progress.finish(*job);
  };
  std::map<int, const Job*> running;
  while (!queue.empty() || !running.empty()) {
    const int room = queue.empty() || !shares(queue.front().first) ? 1 : options.jobs;
    if (std::ssize(running) >= room) {
      const auto [process, outcome] = wait_for_isolated();
      if (const auto ended = running.extract(process)) settle(ended.mapped(), outcome);
      continue;
    }
    const Job* job = queue.front().first;
    const bool wait = queue.front().second;
    queue.pop_front();
    if (!options.quiet) progress.announce(*job, running.size());
    if (!job->spec->external.python) alone.python->unload();
    if (shares(job)) {
      running[start_isolated(
          [&] { return attempt(*job, wait, experiment, store, side_by_side); })] = job;
    } else {
      settle(job, attempt(*job, wait, experiment, store, alone));
    }
  }
  return failures;
}

}  // namespace

RunOptions RunOptions::for_experiment(const Experiment& experiment) const {
  RunOptions options = *this;
  if (out.empty()) options.out = fs::path("results") / (experiment.name + (tiny ? "-tiny" : ""));
  if (store.empty()) options.store = options.out / "store";
  return options;
}

int run_jobs(const Plan& plan, const Experiment& experiment, const RunOptions& options) {
  const Store store(options.store);
  std::vector<const Job*> selected;
  for (const Job& job : plan.jobs) {
    if (job.entry.selected) selected.push_back(&job);
  }
  Execution execution{options.threads, options.memory_limit, !options.untimed};
  execution.repeats = options.repeats;
  PythonMethods python(!options.quiet);
  execution.python = &python;
  const auto is_timed = [](const Job* job) { return job->time_shown; };
  if (execution.timed && !options.collect && std::ranges::any_of(selected, is_timed))
    execution.conditions = own_timing_conditions(options.threads);
  std::vector<const Job*> pending;
  std::size_t own = 0;
  for (std::size_t i = options.shard % options.shards; i < selected.size();
       i += options.shards, ++own) {
    // All go at once, so that a run without the flag resumes one that was interrupted.
    if (options.force && !options.dry_run)
      store.remove(Store::Shelf::kRecords, selected[i]->entry.key);
    const bool finished = !options.force && is_finished(*selected[i], store, execution);
    if (options.dry_run)
      fmt::print("{} {}\n", finished ? "stored " : "pending", selected[i]->title());
    if (!finished) pending.push_back(selected[i]);
  }
  if (!options.quiet)
    fmt::print(stderr, "{}: {} jobs, {} stored, {} to run\n", experiment.name, own,
               own - pending.size(), pending.size());
  if (options.dry_run) return 0;

  // Timed jobs first: another label may have the same job, and would store it without its time.
  if (options.jobs > 1) std::stable_partition(pending.begin(), pending.end(), is_timed);
  // Each function's jobs together, so that it is loaded once.
  std::ranges::stable_sort(pending, {}, [](const Job* job) {
    const auto& function = job->spec->external.python;
    return std::tuple(!function, function, function ? job->run.threads : 0);
  });
  return options.collect ? 0 : work_through(pending, experiment, store, options, execution);
}

}  // namespace rgif::experiments
