#pragma once

#include <functional>
#include <string>
#include <utility>

#include "catalogue/text/words.hpp"
#include "system/folders.hpp"

namespace rgif::experiments {

/// Runs a program, without a shell, in `folder`, and returns what it printed. Throws an `Error`
/// that quotes its last words if it cannot start, fails or outlasts `time_limit` seconds.
std::string run_program(const Names& arguments, const fs::path& folder = ".",
                        double time_limit = 3600);

/// Runs `work` in a forked process, so that a crash ends only that. Returns how it ended badly, or
/// an empty text. The caller must not have started worker threads.
std::string run_isolated(const std::function<void()>& work);

/// The same without waiting, for several at once. `work` returns its exit status, and one that
/// throws gives 1. Returns the process's id.
int start_isolated(const std::function<int()>& work);
/// Waits for any of them. Returns its id and its exit status, which is 1 after a signal.
std::pair<int, int> wait_for_isolated();

/// Where the search path has this program; empty if nowhere.
fs::path find_program(const std::string& name);

/// The file of the running program, given its `argv[0]`.
fs::path own_program(const std::string& called_as);

}  // namespace rgif::experiments
