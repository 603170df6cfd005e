#pragma once

namespace rgif::experiments {

/// Measures how far this process's resident memory rises above its level at construction.
class PeakMemory {
 public:
  PeakMemory();
  [[nodiscard]] double bytes() const;

 private:
  double start_ = 0;
};

}  // namespace rgif::experiments
