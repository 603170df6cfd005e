#include "system/process.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/wait.h>
#include <unistd.h>

#ifdef __linux__
#include <sys/prctl.h>
#endif

#include <cerrno>
#include <chrono>
#include <csignal>
#include <cstdint>
#include <cstdio>
#include <cstring>
#include <fstream>
#include <sstream>
#include <system_error>
#include <thread>
#include <vector>

#include "core/base/stopwatch.hpp"
#include "rgif/error.hpp"

namespace rgif::experiments {
namespace {

/// On Linux, the child gets `signal` when its parent dies, even by kill -9.
pid_t fork_dependant([[maybe_unused]] int signal) {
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

/// A wait that fails leaves `status` as it was, which must not pass for success.
bool has_ended(pid_t child, int& status, int options) {
  const pid_t answer = waitpid(child, &status, options);
  if (answer < 0 && errno != EINTR)
    throw Error(fmt::format("cannot wait for a process: {}", std::strerror(errno)));
  return answer > 0;
}

/// Leads a process group with the program in it, and takes the whole group along when told to end.
[[noreturn]] void supervise(const Names& arguments, const fs::path& folder, const fs::path& log) {
  setpgid(0, 0);
  std::signal(SIGTERM, [](int) { kill(0, SIGKILL); });
  dup2(open("/dev/null", O_RDONLY), STDIN_FILENO);
  dup2(open(log.c_str(), O_WRONLY | O_APPEND), STDOUT_FILENO);
  dup2(STDOUT_FILENO, STDERR_FILENO);
  const pid_t program = fork();
  if (program == 0) {
    std::vector<char*> pointers;
    for (const std::string& argument : arguments)
      pointers.push_back(const_cast<char*>(argument.c_str()));
    pointers.push_back(nullptr);
    if (chdir(folder.c_str()) == 0) execvp(pointers[0], pointers.data());
    fmt::print(stderr, "{}; is it installed and executable?", std::strerror(errno));
    _exit(127);
  }
  int status = 0;
  if (program < 0 || waitpid(program, &status, 0) < 0) _exit(126);
  _exit(WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status));
}

}  // namespace

std::string run_program(const Names& arguments, const fs::path& folder, double time_limit) {
  const ScratchFolder scratch;
  const fs::path log = scratch.path() / "log";
  std::ofstream(log).close();
  const pid_t child = fork_dependant(SIGTERM);
  if (child == 0) supervise(arguments, folder, log);
  setpgid(child, child);

  const Stopwatch watch;
  int status = 0;
  bool late = false;
  while (!has_ended(child, status, WNOHANG)) {
    late = watch.seconds() > time_limit;
    if (late) kill(-child, SIGKILL);
    std::this_thread::sleep_for(std::chrono::milliseconds(2));
  }
  constexpr std::uintmax_t kKept = 1000;
  const std::uintmax_t size = fs::file_size(log);
  std::ifstream printed(log);
  if (size > kKept) printed.seekg(static_cast<std::streamoff>(size - kKept));
  std::string output(std::istreambuf_iterator<char>(printed), {});
  output.erase(output.find_last_not_of(" \n") + 1);
  const std::string ending =
      late ? fmt::format("outlasted its time limit of {} s", time_limit) : ending_of(status);
  if (!ending.empty())
    throw Error(fmt::format("{} {}{}{}", arguments[0], ending, output.empty() ? "" : ": ", output));
  return output;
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

fs::path find_program(const std::string& name) {
  std::istringstream folders(environment_variable("PATH"));
  for (std::string folder; std::getline(folders, folder, ':');) {
    std::error_code ignored;
    if (fs::is_regular_file(fs::path(folder) / name, ignored)) return fs::path(folder) / name;
  }
  return {};
}

fs::path own_program(const std::string& called_as) {
  std::error_code error;
  if (fs::path path = fs::read_symlink("/proc/self/exe", error); !error) return path;
  return fs::absolute(called_as.find('/') == std::string::npos ? find_program(called_as)
                                                               : fs::path(called_as));
}

}  // namespace rgif::experiments
