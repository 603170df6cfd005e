#include "runner/run.hpp"

#include <deque>
#include <regex>

#include "core/base/stopwatch.hpp"
#include "runner/job.hpp"
#include "system/process.hpp"

namespace rgif::experiments {
namespace {

/// Tells standard error which job runs and how long the rest should take.
class Progress {
 public:
  explicit Progress(const std::vector<const Job*>& jobs) {
    for (const Job* job : jobs) ++tallies_[job->entry.fields.at("variant")].waiting;
    all_.waiting = static_cast<int>(jobs.size());
  }

  /// `running` others have started and not finished.
  void announce(const Job& job, std::size_t running) const {
    fmt::print(stderr, "[{}/{}{}] {}\n", all_.timed + running + 1, all_.timed + all_.waiting,
               all_.timed > 0 ? forecast() : "", job.title());
  }

  void finish(const Job& job) {
    const double seconds = watch_.lap();
    for (Tally* tally : {&all_, &tallies_[job.entry.fields.at("variant")]}) {
      --tally->waiting;
      ++tally->timed;
      tally->seconds += seconds;
    }
  }

 private:
  /// Methods differ a hundredfold in cost, so each has its own mean.
  struct Tally {
    int waiting = 0;
    int timed = 0;
    double seconds = 0;
  };

  [[nodiscard]] std::string forecast() const {
    double left = 0;
    for (const auto& [variant, tally] : tallies_) {
      const Tally& evidence = tally.timed > 0 ? tally : all_;
      left += tally.waiting * evidence.seconds / evidence.timed;
    }
    return fmt::format(", {}:{:02} left", cvCeil(left) / 60, cvCeil(left) % 60);
  }

  std::map<std::string, Tally> tallies_;
  Tally all_;
  Stopwatch watch_;
};

enum Attempt { kAnswered, kFailed, kHeldByAnother };

/// A job refused for its memory is an answer, not a failure.
Attempt attempt(const Job& job, bool wait, const Experiment& experiment, const Store& store,
                const Execution& execution) {
  const JobLock lock = store.lock(job.entry.key, wait);
  if (!lock.held()) return kHeldByAnother;
  if (is_finished(job, store, execution)) return kAnswered;
  if (store.mentions(Store::Shelf::kRecords, job.entry.key) && !has_result(job, store))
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
    return options.jobs > 1 && !(alone.timed && job->time_shown);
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

Selection parse_only(const Names& rules) {
  Selection only;
  for (const std::string& rule : rules) {
    const std::size_t equals = rule.find('=');
    if (equals == std::string::npos)
      reject("--only is '{}'; write FIELD=VALUE, as in scene=art,books", rule);
    // A comma before a space is part of a label, as in "rgif, tuned".
    const std::regex comma(",(?! )");
    const std::string list = rule.substr(equals + 1) + ",";
    Names& values = only.allowed[rule.substr(0, equals)];
    values.insert(values.end(), std::sregex_token_iterator(list.begin(), list.end(), comma, -1),
                  {});
  }
  return only;
}

RunOptions RunOptions::for_experiment(const Experiment& experiment) const {
  RunOptions options = *this;
  if (out.empty()) options.out = fs::path("results") / (experiment.name + (tiny ? "-tiny" : ""));
  if (store.empty()) options.store = options.out / "store";
  return options;
}

int run_jobs(const Experiment& experiment, const RunOptions& options) {
  cv::setNumThreads(1);  // Jobs fork from this process, and a thread pool does not survive a fork.
  Plan plan = plan_jobs(experiment, options.tiny);
  select_jobs(plan, experiment, parse_only(options.only));
  const Store store(options.store);
  if (!options.dry_run) {
    prepare_folder(options.out);
    store.create();
  }
  assign_keys(plan, experiment, options.dry_run ? nullptr : &store, options.memory_limit);

  std::vector<const Job*> selected;
  for (const Job& job : plan.jobs) {
    if (job.entry.selected) selected.push_back(&job);
  }
  Execution execution{options.threads, options.memory_limit, !options.untimed};
  const auto is_timed = [](const Job* job) { return job->time_shown; };
  if (execution.timed && !options.collect && std::ranges::any_of(selected, is_timed))
    execution.conditions = own_timing_conditions(options.threads);
  std::vector<const Job*> pending;
  std::size_t own = 0;
  for (std::size_t i = options.shard % options.shards; i < selected.size();
       i += options.shards, ++own) {
    const bool finished = is_finished(*selected[i], store, execution);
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
  index_of(plan, experiment, options.store).save(options.out);
  return options.collect ? 0 : work_through(pending, experiment, store, options, execution);
}

}  // namespace rgif::experiments
