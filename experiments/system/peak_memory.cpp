#include "system/peak_memory.hpp"

#include <sys/resource.h>

#ifdef __GLIBC__
#include <malloc.h>
#endif

#include <algorithm>
#include <fstream>
#include <string>

namespace rgif::experiments {
namespace {

/// A size from Linux's /proc/self/status, or else the peak of resident memory. POSIX can neither
/// tell the present level nor reset the peak, so a rise is then a lower bound.
double resident_bytes(const std::string& field) {
  std::ifstream status("/proc/self/status");
  double kibibytes = 0;
  for (std::string word; status >> word;) {
    if (word == field && status >> kibibytes) return 1024 * kibibytes;
  }
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  return peak_bytes_of(usage);
}

}  // namespace

double peak_bytes_of(const rusage& usage) {
#ifdef __APPLE__
  return static_cast<double>(usage.ru_maxrss);  // In bytes here, and in KiB elsewhere.
#else
  return 1024.0 * static_cast<double>(usage.ru_maxrss);
#endif
}

PeakMemory::PeakMemory() {
#ifdef __GLIBC__
  malloc_trim(0);  // Or reused free memory would not count.
#endif
  std::ofstream("/proc/self/clear_refs") << "5";  // Resets the peak, on Linux.
  start_ = resident_bytes("VmRSS:");
}

double PeakMemory::bytes() const { return std::max(0.0, resident_bytes("VmHWM:") - start_); }

}  // namespace rgif::experiments
