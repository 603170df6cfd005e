#pragma once

#include "catalogue/summary_json.hpp"

namespace rgif::experiments {

/// The commit, compiler, library versions, CPU and threads of this run.
Json describe_environment();

/// Defined by cmake/RecordCommit.cmake.
const char* built_commit();

}  // namespace rgif::experiments
