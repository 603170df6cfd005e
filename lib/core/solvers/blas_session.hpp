#pragma once

#include <mutex>

namespace rgif {

/// While it lives, the BLAS has its buffer and this library's thread count, and OpenMP is off.
/// Afterwards the host has its own settings again. They are process-wide, so sessions take turns.
class BlasSession {
 public:
  /// Throws `MemoryError` if a ulimit leaves no room for the buffer.
  BlasSession();
  ~BlasSession();
  BlasSession(const BlasSession&) = delete;
  BlasSession& operator=(const BlasSession&) = delete;

 private:
  std::lock_guard<std::mutex> turn_;
  int host_threads_;
  int host_openmp_levels_ = 0;
};

}  // namespace rgif
