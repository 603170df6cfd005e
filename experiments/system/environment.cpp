#include "system/environment.hpp"

#include <fmt/format.h>
#include <sys/utsname.h>

#include <cstddef>
#include <fstream>

#include "rgif/runtime.hpp"

namespace rgif::experiments {
namespace {

/// The model's name where Linux gives one, and else the architecture.
std::string cpu_name() {
  std::ifstream info("/proc/cpuinfo");
  for (std::string line; std::getline(info, line);) {
    const std::size_t colon = line.find(": ");
    if (line.starts_with("model name") && colon != std::string::npos) return line.substr(colon + 2);
  }
  utsname system{};
  return uname(&system) == 0 ? system.machine : "unknown";
}

}  // namespace

std::string machine_name(const Json& environment) {
  return fmt::format("{} ({})", environment.value("cpu", "unknown"),
                     environment.value("instruction_set", "unknown"));
}

std::string timing_conditions(const std::string& machine, int threads) {
  return fmt::format("{}, {} thread{}", machine, threads, threads == 1 ? "" : "s");
}

bool meets_conditions(const std::string& machine, int threads, bool own_threads,
                      const std::string& conditions) {
  return own_threads ? conditions.starts_with(machine + ", ")
                     : conditions == timing_conditions(machine, threads);
}

Json describe_environment() {
#ifdef __clang__
  const std::string compiler = __VERSION__;
#else
  const std::string compiler = "GCC " __VERSION__;
#endif
  Json environment{{"commit", built_commit()},
                   {"compiler", compiler},
                   {"cpu", cpu_name()},
                   {"instruction_set", instruction_set()},
                   {"threads", threads()}};
  for (const auto& [name, version] : library_versions()) environment["libraries"][name] = version;
  return environment;
}

}  // namespace rgif::experiments
