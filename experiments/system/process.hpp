#pragma once

#include <sys/resource.h>

#include <functional>
#include <string>
#include <utility>

namespace rgif::experiments {

/// `fork`. On Linux, the child gets `signal` when its parent dies, even by kill -9.
int fork_dependant(int signal);
/// `wait4`. It throws if the wait fails, since `status` must not then pass for success.
bool has_ended(int child, int& status, int options, rusage* usage = nullptr);
/// "ended with status 3"; empty for success.
std::string ending_of(int status);

/// Runs `work` in a forked process, so that a crash ends only that. Returns how it ended badly, or
/// an empty text. The caller must not have started worker threads.
std::string run_isolated(const std::function<void()>& work);

/// The same without waiting, for several at once. `work` returns its exit status, and one that
/// throws gives 1. Returns the process's id.
int start_isolated(const std::function<int()>& work);
/// Waits for any of them. Returns its id and its exit status, which is 1 after a signal.
std::pair<int, int> wait_for_isolated();

}  // namespace rgif::experiments
