#include "system/environment.hpp"

#include <fstream>

#include "rgif/runtime.hpp"

namespace rgif::experiments {

Json describe_environment() {
  std::string cpu = "unknown";
  std::ifstream info("/proc/cpuinfo");
  for (std::string line; cpu == "unknown" && std::getline(info, line);) {
    if (line.starts_with("model name")) cpu = line.substr(line.find(':') + 2);
  }
#ifdef __clang__
  const std::string compiler = __VERSION__;
#else
  const std::string compiler = "GCC " __VERSION__;
#endif
  Json environment{{"commit", built_commit()},
                   {"compiler", compiler},
                   {"cpu", cpu},
                   {"instruction_set", instruction_set()},
                   {"threads", threads()}};
  for (const auto& [name, version] : library_versions()) environment["libraries"][name] = version;
  return environment;
}

}  // namespace rgif::experiments
