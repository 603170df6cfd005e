#pragma once

#include <functional>
#include <optional>
#include <string>

#include "io/folder_lock.hpp"
#include "system/folders.hpp"

namespace rgif::experiments {

/// Keeps a results folder for one run: for one process, or for all the shards of that run.
class RunLock {
 public:
  /// `shared_as` is empty for a run that wants the folder alone, and else the digest that the
  /// sharers have in common. Throws an `InputError` if another run has the folder.
  RunLock(const fs::path& folder, const std::string& shared_as);

  /// Does `work` while no other shard reads or writes the folder's files.
  void in_turn(const std::function<void()>& work) const;

 private:
  fs::path turn_;  ///< A file to lock, which holds the sharers' digest. Empty for a run alone.
  std::optional<FolderLock> lock_;
};

}  // namespace rgif::experiments
