#include "system/program.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <chrono>
#include <csignal>
#include <cstdlib>
#include <cstring>
#include <fstream>
#include <sstream>
#include <system_error>
#include <thread>
#include <vector>

#include "core/base/stopwatch.hpp"
#include "rgif/error.hpp"
#include "system/peak_memory.hpp"
#include "system/process.hpp"

namespace rgif::experiments {
namespace {

/// Leaves open the standard streams, and the channel if there is one. Our locks and the channels of
/// other programs would otherwise last as long as this one.
void keep_only_streams(const fs::path& log, int channel) {
  constexpr int kMostDescriptors = 1024;
  dup2(open("/dev/null", O_RDONLY), STDIN_FILENO);
  dup2(open(log.c_str(), O_WRONLY | O_APPEND), STDOUT_FILENO);
  dup2(STDOUT_FILENO, STDERR_FILENO);
  if (channel >= 0) fcntl(dup2(channel, Program::kChannel), F_SETFD, 0);
  for (int other = Program::kChannel + (channel >= 0 ? 1 : 0); other < kMostDescriptors; ++other)
    close(other);
}

/// Leads a process group with the program in it, and takes the whole group along when told to end.
[[noreturn]] void supervise(const Names& arguments, const fs::path& folder) {
  setpgid(0, 0);
  std::signal(SIGTERM, [](int) { kill(0, SIGKILL); });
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
  if (WIFSIGNALED(status)) fmt::print(stderr, "\nIt {}.", ending_of(status));
  _exit(WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status));
}

}  // namespace

Program::Program(const Names& arguments, const fs::path& folder,
                 const std::map<std::string, std::string>& environment, int channel) {
  const fs::path log = scratch_.path() / "log";
  std::ofstream(log).close();
  leader_ = fork_dependant(SIGTERM);
  if (leader_ == 0) {
    for (const auto& [name, value] : environment) setenv(name.c_str(), value.c_str(), 1);
    keep_only_streams(log, channel);
    supervise(arguments, folder);
  }
  setpgid(leader_, leader_);
}

Program::~Program() {
  if (!running_) return;
  kill(-leader_, SIGKILL);
  waitpid(leader_, nullptr, 0);
}

bool Program::is_running() {
  if (rusage usage{}; running_ && has_ended(leader_, status_, WNOHANG, &usage)) {
    running_ = false;
    peak_bytes_ = peak_bytes_of(usage);
  }
  return running_;
}

std::string Program::finish(double time_limit) {
  const Stopwatch watch;
  bool late = false;
  while (is_running()) {
    late = watch.seconds() > time_limit;
    if (late) kill(-leader_, SIGKILL);
    std::this_thread::sleep_for(std::chrono::milliseconds(2));
  }
  return late ? fmt::format("outlasted its time limit of {} s", time_limit) : ending_of(status_);
}

std::string Program::take_output(std::uintmax_t most_bytes) {
  const fs::path log = scratch_.path() / "log";
  const std::uintmax_t size = fs::file_size(log);
  std::ifstream printed(log);
  if (size > most_bytes) printed.seekg(static_cast<std::streamoff>(size - most_bytes));
  std::string output(std::istreambuf_iterator<char>(printed), {});
  fs::resize_file(log, 0);
  return output.erase(output.find_last_not_of(" \n") + 1);
}

ProgramRun run_program(const Names& arguments, const fs::path& folder, double time_limit) {
  Program program(arguments, folder);
  const std::string ending = program.finish(time_limit);
  const std::string output = program.take_output();
  if (!ending.empty())
    throw Error(fmt::format("{} {}{}{}", arguments[0], ending, output.empty() ? "" : ": ", output));
  return {output, program.peak_bytes()};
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
