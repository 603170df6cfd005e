#pragma once

#include <cstddef>
#include <string>

#include "runner/job.hpp"
#include "runner/python_methods.hpp"
#include "store/store.hpp"

/// Whether a stored result can stand for running a job.
namespace rgif::experiments {

/// How this run executes its jobs.
struct Execution {
  int threads = 0;
  std::size_t memory_limit = 0;  ///< 0: the machine's memory.
  bool timed = true;             ///< False on a busy machine, whose times would mislead.
  /// The `timing_conditions` that a time must have if the config shows it. Empty: any.
  std::string conditions;
  int repeats = 1;  ///< How many times a job whose time is shown must have been timed.
  PythonMethods* python = nullptr;
};

/// What a job may use under the user's limit, which is 0 if there is none.
std::size_t memory_budget(std::size_t memory_limit);

/// The `describe_environment` of a job that is executed here with so many threads.
Json own_environment(int threads);
/// Its `timing_conditions`.
std::string own_timing_conditions(int threads);

/// Whether the store holds a sound record, with sound images.
bool has_result(const Job& job, const Store& store);
/// Whether it has files for the job that are not sound.
bool is_damaged(const Job& job, const Store& store);
/// Whether it has a result, and the record can stand for a run under these conditions.
bool is_reusable(const Job& job, const Store& store, const Execution& execution);
/// How often a job with this record is still to be timed.
int repeats_lacking(const Json& record, const Job& job, const Execution& execution);

/// Whether it has the scores and enough times too.
bool is_finished(const Job& job, const Store& store, const Execution& execution);

}  // namespace rgif::experiments
