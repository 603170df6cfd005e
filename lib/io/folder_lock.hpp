#pragma once

#include <filesystem>

namespace rgif {

/// Keeps other runs out of a folder of results, until it goes out of scope or the process dies.
/// Where a file system has no locks, the run goes on without one.
class FolderLock {
 public:
  enum class Sharing {
    kAlone,
    kWithSharers,  ///< For the shards of one run.
  };

  /// Makes the folder. Throws an `InputError` if another run has it.
  explicit FolderLock(const std::filesystem::path& folder, Sharing sharing = Sharing::kAlone);
  ~FolderLock();
  FolderLock(const FolderLock&) = delete;
  FolderLock& operator=(const FolderLock&) = delete;

 private:
  int descriptor_ = -1;
};

}  // namespace rgif
