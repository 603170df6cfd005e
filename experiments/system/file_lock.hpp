#pragma once

#include "system/folders.hpp"

namespace rgif::experiments {

/// Holds a lock on a file, which it makes, until it goes out of scope or the process dies.
class FileLock {
 public:
  FileLock(const fs::path& file, bool wait);
  ~FileLock();
  FileLock(const FileLock&) = delete;
  FileLock& operator=(const FileLock&) = delete;
  [[nodiscard]] bool held() const { return held_; }

 private:
  int descriptor_;
  bool held_;
};

}  // namespace rgif::experiments
