#pragma once

#include <sys/resource.h>

namespace rgif::experiments {

double peak_bytes_of(const rusage& usage);

/// Measures how far this process's resident memory rises above its level at construction.
class PeakMemory {
 public:
  PeakMemory();
  [[nodiscard]] double bytes() const;

 private:
  double start_ = 0;
};

}  // namespace rgif::experiments
