#pragma once

#include <fstream>
#include <functional>
#include <string>

#include "rgif/error.hpp"

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace rgif::test {

/// Sanitizers keep freed memory, and shadow all of it.
#if defined(__GLIBC__) && !defined(__SANITIZE_ADDRESS__) && !defined(__SANITIZE_THREAD__)
#ifdef __has_feature
inline constexpr bool kPeaksAreReal =
    __has_feature(address_sanitizer) + __has_feature(thread_sanitizer) == 0;
#else
inline constexpr bool kPeaksAreReal = true;
#endif
#else
inline constexpr bool kPeaksAreReal = false;
#endif

/// The bytes by which the process's resident memory rises during `work`, as Linux counts them.
inline double peak_rise(const std::function<void()>& work) {
  const auto status_bytes = [](const std::string& key) {
    std::ifstream status("/proc/self/status");
    std::string word;
    while (status >> word && word != key) {
    }
    double kibibytes = 0;
    status >> kibibytes;
    return 1024 * kibibytes;
  };
#ifdef __GLIBC__
  mallopt(M_MMAP_THRESHOLD, 128 << 10);  // Or images would reuse what earlier tests freed.
  malloc_trim(0);
#endif
  std::ofstream("/proc/self/clear_refs") << "5";  // Resets the peak.
  const double before = status_bytes("VmRSS:");
  work();
  return status_bytes("VmHWM:") - before;
}

/// The least memory limit under which `run` does not refuse, found by giving it what it asks for,
/// and the peak of the run under that limit.
struct TightRun {
  std::size_t limit = 1;
  double rise = 0;
};
inline TightRun run_at_least_limit(const std::function<void(std::size_t)>& run) {
  for (TightRun tight;;) {
    try {
      tight.rise = peak_rise([&] { run(tight.limit); });
      return tight;
    } catch (const MemoryError& refusal) {
      const auto asked = static_cast<std::size_t>(refusal.needed_bytes()) + 1;
      if (asked <= tight.limit) throw;
      tight.limit = asked;
    }
  }
}

}  // namespace rgif::test
