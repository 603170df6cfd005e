#include "rgif/runtime.hpp"

#include <cholmod.h>
#include <hwy/highway.h>
#include <unistd.h>

#include <Eigen/src/Core/util/Macros.h>
#include <algorithm>
#include <atomic>
#include <opencv2/core.hpp>

#include "core/base/blas.hpp"
#include "core/base/system_limits.hpp"
#include "rgif/error.hpp"

#ifdef __SSE2__
#include <xmmintrin.h>
#endif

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

const CgroupLimits& cgroup_limits() {
  static const CgroupLimits limits = read_cgroup_limits();
  return limits;
}

/// The threads to use when asked for `count`, if there are that many cores.
int allowed_threads(int count) {
  if (count < 0) reject("threads is {}; use a positive number, or 0 for every core", count);
  // A thread's stack and malloc arena count against a ulimit, and a pool aborts if one fails to
  // start.
  constexpr std::size_t kBytesPerThread = 200'000'000;
  const std::size_t room = std::max<std::size_t>(memory_within_ulimits() / kBytesPerThread, 1);
  return static_cast<int>(std::min<std::size_t>(count == 0 ? cgroup_limits().cores : count, room));
}

std::atomic<int>& thread_limit() {
  static std::atomic<int> limit = allowed_threads(0);
  return limit;
}

/// The best first. Where only one was compiled, as on arm64, Highway's own test is too strict.
std::vector<std::int64_t> current_targets() {
  // NOLINTNEXTLINE(misc-redundant-expression): they are the same where only one was compiled.
  if constexpr (HWY_TARGETS == HWY_STATIC_TARGET) return {HWY_STATIC_TARGET};
  return hwy::SupportedAndGeneratedTargets();
}

std::vector<std::int64_t> usable_targets() {
  static const std::vector<std::int64_t> targets = current_targets();
  return targets;
}

}  // namespace

void set_threads(int count) { thread_limit() = allowed_threads(count); }

void set_process_threads(int count) {
  set_threads(count);
  cv::setNumThreads(std::min(thread_limit().load(), cv::getNumberOfCPUs()));
}

int threads() { return std::min(thread_limit().load(), cv::getNumThreads()); }

void parallel_for(int count, const std::function<void(int)>& body) {
  const auto run = [&](const cv::Range& range) {
    [[maybe_unused]] const FlushDenormals flush;
    for (int i = range.start; i < range.end; ++i) body(i);
  };
  // With fewer stripes than the pool has threads, the rest stay idle. -1 leaves the split to it.
  const int limit = thread_limit();
  cv::parallel_for_(cv::Range(0, count), run, limit < cv::getNumThreads() ? limit : -1);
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

std::string instruction_set() { return hwy::TargetName(current_targets().front()); }

std::size_t machine_memory() {
  const auto physical = static_cast<std::size_t>(sysconf(_SC_PHYS_PAGES) * sysconf(_SC_PAGESIZE));
  return std::min({physical, cgroup_limits().bytes, memory_within_ulimits()});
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
          {"BLAS", blas_version()},
          {"blas_kernels", blas_kernels()}};
}

}  // namespace rgif
