#pragma once

#include <climits>
#include <cstdint>
#include <filesystem>

/// What the operating system lets this process have.
namespace rgif {

struct CgroupLimits {
  std::size_t bytes = SIZE_MAX;
  int cores = INT_MAX;  ///< The CPU quota, rounded up.
};

/// The tightest limits on the way from this process's cgroups (v1 or v2) up to their root.
/// A system without these files has none.
CgroupLimits read_cgroup_limits(const std::filesystem::path& membership = "/proc/self/cgroup",
                                const std::filesystem::path& mount = "/sys/fs/cgroup");

/// The memory that `ulimit -v` and `ulimit -d` leave; `SIZE_MAX` if neither is set.
std::size_t memory_within_ulimits();

}  // namespace rgif
