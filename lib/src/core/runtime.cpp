#include "rgif/runtime.hpp"

#include <cholmod.h>
#include <hwy/highway.h>
#include <sys/resource.h>
#include <unistd.h>

#include <Eigen/src/Core/util/Macros.h>
#include <algorithm>
#include <filesystem>
#include <fstream>
#include <opencv2/core.hpp>

#include "rgif/error.hpp"

#ifdef __SSE2__
#include <xmmintrin.h>
#endif

extern "C" {
void openblas_set_num_threads(int count);
char* openblas_get_config();
}

namespace rgif {
namespace {

/// Robust weights underflow all the time, and arithmetic on denormals is up to 100 times slower.
class FlushDenormals {
#ifdef __SSE2__
 public:
  FlushDenormals() { _mm_setcsr(saved_ | kFlushInputsAndResults); }
  ~FlushDenormals() { _mm_setcsr(saved_); }
  FlushDenormals(const FlushDenormals&) = delete;
  FlushDenormals& operator=(const FlushDenormals&) = delete;

 private:
  static constexpr unsigned kFlushInputsAndResults = 0x8040;
  unsigned saved_ = _mm_getcsr();
#endif
};

/// The tightest limit on the way from this process's cgroup (v1 or v2) up to the root.
std::size_t cgroup_limit() {
  std::size_t limit = SIZE_MAX;
  std::ifstream groups("/proc/self/cgroup");
  for (std::string line; std::getline(groups, line);) {
    const bool unified = line.starts_with("0::");
    if (!unified && line.find(":memory:") == std::string::npos) continue;
    const std::filesystem::path root = unified ? "/sys/fs/cgroup" : "/sys/fs/cgroup/memory";
    for (auto group = std::filesystem::path(line.substr(line.find('/'))).relative_path();;
         group = group.parent_path()) {
      std::ifstream file(root / group / (unified ? "memory.max" : "memory.limit_in_bytes"));
      if (std::size_t bytes = 0; file >> bytes) limit = std::min(limit, bytes);
      if (group.empty()) break;
    }
  }
  return limit;
}

std::vector<std::int64_t> usable_targets() {
  static const std::vector<std::int64_t> targets = hwy::SupportedAndGeneratedTargets();
  return targets;
}

}  // namespace

void set_threads(int count) {
  if (count < 0) reject("threads is {}; use a positive number, or 0 for every core", count);
  const int used = count == 0 ? cv::getNumberOfCPUs() : std::min(count, cv::getNumberOfCPUs());
  cv::setNumThreads(used);
  openblas_set_num_threads(used);
}

int threads() { return cv::getNumThreads(); }

void parallel_for(int count, const std::function<void(int)>& body) {
  cv::parallel_for_(cv::Range(0, count), [&](const cv::Range& range) {
    [[maybe_unused]] const FlushDenormals flush;
    for (int i = range.start; i < range.end; ++i) body(i);
  });
}

std::vector<std::string> instruction_sets() {
  std::vector<std::string> names;
  for (const std::int64_t target : usable_targets()) names.emplace_back(hwy::TargetName(target));
  return names;
}

void use_instruction_set(const std::string& name) {
  std::int64_t chosen = 0;
  for (const std::int64_t target : usable_targets()) {
    if (name == hwy::TargetName(target)) chosen = target;
  }
  if (chosen == 0 && !name.empty()) reject("this CPU or build has no instruction set '{}'", name);
  hwy::SetSupportedTargetsForTest(chosen);
}

std::string instruction_set() {
  return hwy::TargetName(hwy::SupportedAndGeneratedTargets().front());
}

std::size_t machine_memory() {
  const auto physical = static_cast<std::size_t>(sysconf(_SC_PHYS_PAGES) * sysconf(_SC_PAGESIZE));
  std::size_t limit = std::min(physical, cgroup_limit());
  if (rlimit space{}; getrlimit(RLIMIT_AS, &space) == 0 && space.rlim_cur != RLIM_INFINITY) {
    // Shared libraries, stacks and malloc arenas take address space without taking memory.
    constexpr std::size_t kReserved = 800'000'000;
    limit = std::min<std::size_t>(
        limit, space.rlim_cur - std::min<std::size_t>(kReserved, space.rlim_cur / 2));
  }
  return limit;
}

std::string format_bytes(double bytes) {
  return bytes >= 1e9 ? fmt::format("{:.1f} GB", bytes / 1e9)
                      : fmt::format("{:.0f} MB", bytes / 1e6);
}

std::vector<std::pair<std::string, std::string>> library_versions() {
  const auto dotted = [](int major, int minor, int patch) {
    return fmt::format("{}.{}.{}", major, minor, patch);
  };
  return {{"rgif", RGIF_VERSION},
          {"OpenCV", cv::getVersionString()},
          {"Eigen", dotted(EIGEN_WORLD_VERSION, EIGEN_MAJOR_VERSION, EIGEN_MINOR_VERSION)},
          {"CHOLMOD", dotted(CHOLMOD_MAIN_VERSION, CHOLMOD_SUB_VERSION, CHOLMOD_SUBSUB_VERSION)},
          {"Highway", dotted(HWY_MAJOR, HWY_MINOR, HWY_PATCH)},
          {"BLAS", openblas_get_config()}};
}

}  // namespace rgif
