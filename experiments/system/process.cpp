#include "system/process.hpp"

#include <fmt/format.h>
#include <sys/wait.h>
#include <unistd.h>

#ifdef __linux__
#include <sys/prctl.h>
#endif

#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstring>

#include "rgif/error.hpp"

namespace rgif::experiments {

int fork_dependant([[maybe_unused]] int signal) {
  std::fflush(nullptr);
  std::signal(SIGCHLD, SIG_DFL);  // If our caller ignored it, no child would leave its status.
  const pid_t parent = getpid();
  const pid_t child = fork();
  if (child < 0) throw Error(fmt::format("cannot start a process: {}", std::strerror(errno)));
#ifdef __linux__
  if (child == 0 && prctl(PR_SET_PDEATHSIG, signal) != 0) _exit(1);
#endif
  if (child == 0 && getppid() != parent) _exit(1);
  return child;
}

std::string ending_of(int status) {
  if (WIFEXITED(status))
    return WEXITSTATUS(status) == 0 ? "" : fmt::format("ended with status {}", WEXITSTATUS(status));
  return fmt::format("was ended by signal {} ({}){}", WTERMSIG(status), strsignal(WTERMSIG(status)),
                     WTERMSIG(status) == SIGKILL ? ", perhaps for want of memory" : "");
}

bool has_ended(int child, int& status, int options, rusage* usage) {
  const pid_t answer = wait4(child, &status, options, usage);
  if (answer < 0 && errno != EINTR)
    throw Error(fmt::format("cannot wait for a process: {}", std::strerror(errno)));
  return answer > 0;
}

int start_isolated(const std::function<int()>& work) {
  const pid_t child = fork_dependant(SIGKILL);
  if (child == 0) {
    std::signal(SIGINT, SIG_DFL);
    std::signal(SIGTERM, SIG_DFL);
    try {
      _exit(work());
    } catch (const std::exception& error) {
      fmt::print(stderr, "{}\n", error.what());
      _exit(1);
    }
  }
  return child;
}

std::pair<int, int> wait_for_isolated() {
  int status = 0;
  pid_t child = wait(&status);
  while (child < 0 && errno == EINTR) child = wait(&status);
  if (child < 0) throw Error(fmt::format("cannot wait for a job: {}", std::strerror(errno)));
  return {child, WIFEXITED(status) ? WEXITSTATUS(status) : 1};
}

std::string run_isolated(const std::function<void()>& work) {
  const pid_t child = start_isolated([&] {
    work();
    return 0;
  });
  int status = 0;
  while (!has_ended(child, status, 0)) {
  }
  return ending_of(status);
}

}  // namespace rgif::experiments
