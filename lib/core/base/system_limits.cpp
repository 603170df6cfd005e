#include "core/base/system_limits.hpp"

#include <sys/resource.h>

#include <algorithm>
#include <cmath>
#include <fstream>
#include <string>

namespace rgif {
namespace {

/// Reads whichever limits one group's folder has. "max" and -1 stand for none.
void tighten(const std::filesystem::path& group, CgroupLimits& limits) {
  for (const char* name : {"memory.max", "memory.limit_in_bytes"}) {
    if (std::size_t bytes = 0; std::ifstream(group / name) >> bytes)
      limits.bytes = std::min(limits.bytes, bytes);
  }
  double quota = 0;
  double period = 0;
  if (!(std::ifstream(group / "cpu.max") >> quota >> period)) {
    std::ifstream(group / "cpu.cfs_quota_us") >> quota;
    std::ifstream(group / "cpu.cfs_period_us") >> period;
  }
  if (quota > 0 && period > 0)
    limits.cores = static_cast<int>(std::min<double>(limits.cores, std::ceil(quota / period)));
}

/// A ulimit counts mappings that take no memory: up to `reserve`, but at most half of it.
std::size_t within_ulimit(int resource, std::size_t reserve) {
  rlimit limit{};
  if (getrlimit(resource, &limit) != 0 || limit.rlim_cur == RLIM_INFINITY) return SIZE_MAX;
  return limit.rlim_cur - std::min<std::size_t>(reserve, limit.rlim_cur / 2);
}

}  // namespace

CgroupLimits read_cgroup_limits(const std::filesystem::path& membership,
                                const std::filesystem::path& mount) {
  CgroupLimits limits;
  std::ifstream lines(membership);
  // A line is "number:controllers:/group". Version 2 names no controllers, and has no folder for
  // them.
  for (std::string number, controllers, path; std::getline(lines, number, ':') &&
                                              std::getline(lines, controllers, ':') &&
                                              std::getline(lines, path);) {
    for (auto group = std::filesystem::path(path).relative_path();; group = group.parent_path()) {
      tighten(mount / controllers / group, limits);
      if (group.empty()) break;
    }
  }
  return limits;
}

std::size_t memory_within_ulimits() {
  constexpr std::size_t kAddressReserve = 800'000'000;  // Libraries, malloc's arenas, and these:
  constexpr std::size_t kDataReserve = 300'000'000;     // Stacks and the BLAS's buffers.
  return std::min(within_ulimit(RLIMIT_AS, kAddressReserve),
                  within_ulimit(RLIMIT_DATA, kDataReserve));
}

}  // namespace rgif
