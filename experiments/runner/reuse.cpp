#include "runner/reuse.hpp"

#include <algorithm>

#include "catalogue/text/json.hpp"
#include "io/files.hpp"
#include "rgif/error.hpp"
#include "rgif/runtime.hpp"
#include "system/environment.hpp"
#include "system/folders.hpp"
#include "system/process.hpp"

namespace rgif::experiments {
namespace {

bool must_be_timed(const Job& job, const Execution& execution) {
  const bool runs = job.spec->method != nullptr || !job.spec->external.command.empty();
  return runs && job.time_shown && !execution.conditions.empty();
}

/// Whether a record can stand for a run here. Tiles and times depend on more than the key, so the
/// record holds what they depend on.
bool fits(const Json& record, const Job& job, const Execution& execution) {
  if (record.value("tiles", 1) > 1 &&
      record.value("memory_budget", Json()) != memory_budget(execution.memory_limit))
    return false;
  if (!must_be_timed(job, execution)) return true;
  const Json& environment = record.at("environment");
  return record.contains("seconds") &&
         meets_conditions(machine_name(environment), environment.at("threads"), job.run.threads > 0,
                          execution.conditions);
}

}  // namespace

std::size_t memory_budget(std::size_t memory_limit) {
  // A ulimit holds under a greater --memory-limit too.
  return memory_limit > 0 ? std::min(memory_limit, machine_memory()) : machine_memory();
}

std::string own_timing_conditions(int threads) {
  // Asked of a child, since setting the threads here would start a pool that no fork survives.
  const ScratchFolder scratch;
  const std::string ending = run_isolated([&] {
    set_process_threads(threads);
    const Json environment = describe_environment();
    write_file(scratch.path() / "conditions",
               timing_conditions(machine_name(environment), environment.at("threads")));
  });
  if (!ending.empty()) throw Error("a process for a job " + ending);
  return read_file(scratch.path() / "conditions");
}

bool has_result(const Job& job, const Store& store) {
  const Json record = store.get(Store::Shelf::kRecords, job.entry.key);
  if (record.is_null()) return false;
  const Json& images = record.at("images");
  return std::all_of(images.begin(), images.end(),
                     [&](const Json& digest) { return store.has_image(digest); });
}

bool is_reusable(const Job& job, const Store& store, const Execution& execution) {
  return has_result(job, store) &&
         fits(store.get(Store::Shelf::kRecords, job.entry.key), job, execution);
}

int repeats_lacking(const Json& record, const Job& job, const Execution& execution) {
  const int timed = 1 + static_cast<int>(record.value("repeats", Json::array()).size());
  return must_be_timed(job, execution) ? std::max(0, execution.repeats - timed) : 0;
}

bool is_finished(const Job& job, const Store& store, const Execution& execution) {
  return !store.get(Store::Shelf::kScores, job.entry.score_key).is_null() &&
         is_reusable(job, store, execution) &&
         repeats_lacking(store.get(Store::Shelf::kRecords, job.entry.key), job, execution) == 0;
}

}  // namespace rgif::experiments
