#pragma once

#include <set>
#include <string>
#include <utility>

#include "catalogue/tuned.hpp"
#include "io/output_guard.hpp"
#include "system/folders.hpp"

namespace rgif::experiments {

/// Where a search's values go: the project's own searches keep one file each, and a user's writes
/// one for each name, which a config can then give by its path.
class TunedFiles {
 public:
  /// An empty `search` means a file for each name.
  TunedFiles(fs::path folder, std::string search)
      : folder_(std::move(folder)), search_(std::move(search)) {}

  /// Checks the files of these names. One is ours if saving it again would change no byte, so that
  /// no comment of the user's is lost. A trial run's values replace none.
  void guard(OutputGuard& guard, const std::set<std::string>& names, bool tiny) const;

  /// The best so far, until `save`.
  void save_unfinished(const std::string& name, const TunedEntry& entry) const;
  /// Other entries stay as they are, each with its origin.
  void save(const std::string& name, const TunedEntry& entry) const;

 private:
  [[nodiscard]] fs::path path(const std::string& name) const;
  [[nodiscard]] fs::path unfinished_path(const std::string& name) const;

  fs::path folder_;
  std::string search_;
};

}  // namespace rgif::experiments
