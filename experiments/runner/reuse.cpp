#include "runner/reuse.hpp"

#include <algorithm>

#include "catalogue/text/json.hpp"
#include "io/files.hpp"
#include "rgif/error.hpp"
#include "rgif/runtime.hpp"
#include "store/job_results.hpp"
#include "system/environment.hpp"
#include "system/folders.hpp"
#include "system/json_text.hpp"
#include "system/process.hpp"

namespace rgif::experiments {
namespace {

bool must_be_timed(const Job& job, const Execution& execution) {
  return job.spec->runs() && job.time_shown && !execution.conditions.empty();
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

Json own_environment(int threads) {
  // Asked of a child, since setting the threads here would start a pool that no fork survives.
  const ScratchFolder scratch;
  const std::string ending = run_isolated([&] {
    set_process_threads(threads);
    write_file(scratch.path() / "environment", json_text(describe_environment()));
  });
  if (!ending.empty()) throw Error("a process for a job " + ending);
  return Json::parse(read_file(scratch.path() / "environment"));
}

std::string own_timing_conditions(int threads) {
  const Json environment = own_environment(threads);
  return timing_conditions(machine_name(environment), environment.at("threads"));
}

bool has_result(const Job& job, const Store& store) {
  const Json record = record_of(job.entry, store);
  if (record.is_null()) return false;
  const Json& images = record.at("images");
  return std::all_of(images.begin(), images.end(),
                     [&](const Json& digest) { return store.has_image(digest); });
}

bool is_damaged(const Job& job, const Store& store) {
  const std::string& key = job.entry.key;
  if (!store.mentions(Store::Shelf::kRecords, key)) return false;
  return store.get(Store::Shelf::kRecords, key).is_null() ||
         (!record_of(job.entry, store).is_null() && !has_result(job, store));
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
  const Json record = record_of(job.entry, store);
  return !scores_of(job.entry, record, store).is_null() && is_reusable(job, store, execution) &&
         repeats_lacking(record, job, execution) == 0;
}

}  // namespace rgif::experiments
