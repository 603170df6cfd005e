#pragma once

#include <string>

#include "catalogue/text/json.hpp"

namespace rgif::experiments {

/// The commit, compiler, library versions, CPU and threads of this run.
Json describe_environment();

/// "AMD EPYC (AVX2)", from such a description.
std::string machine_name(const Json& environment);

/// "AMD EPYC (AVX2), 2 threads": what a time is shown with. Times compare only if this is the same.
std::string timing_conditions(const std::string& machine, int threads);

/// Whether a time may stand beside those under `conditions`. A job that sets its own threads states
/// them, so only its machine counts.
bool meets_conditions(const std::string& machine, int threads, bool own_threads,
                      const std::string& conditions);

/// Defined by cmake/RecordCommit.cmake.
const char* built_commit();

}  // namespace rgif::experiments
