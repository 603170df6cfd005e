#include "runner/run_lock.hpp"

#include <fstream>

#include "rgif/error.hpp"
#include "system/file_lock.hpp"
#include "system/owned_files.hpp"

namespace rgif::experiments {
namespace {

bool is_in_use(const fs::path& folder) {
  try {
    const FolderLock attempt(folder);
    return false;
  } catch (const InputError&) {
    return true;
  }
}

}  // namespace

RunLock::RunLock(const fs::path& folder, const std::string& shared_as) {
  if (shared_as.empty()) {
    lock_.emplace(folder);
    return;
  }
  prepare_folder(folder);
  turn_ = folder / ".rgif-shards";
  in_turn([&] {
    // A lock on a folder is seen on one machine alone, where the disk is shared over a network.
    // Shards elsewhere then take turns, and each makes the tables from its own list of jobs.
    const bool joining = is_in_use(folder);
    lock_.emplace(folder, FolderLock::Sharing::kWithSharers);
    if (joining && start_of_file(turn_) != shared_as)
      reject("shards of another config are writing to {}; wait for them, or choose another folder",
             folder.string());
    std::ofstream(turn_) << shared_as;  // In place, since the lock is on this very file.
  });
}

void RunLock::in_turn(const std::function<void()>& work) const {
  std::optional<FileLock> turn;
  if (!turn_.empty()) turn.emplace(turn_, true);
  work();
}

}  // namespace rgif::experiments
