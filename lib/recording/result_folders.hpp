#pragma once

#include <filesystem>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "io/output_guard.hpp"
#include "recording/journal.hpp"
#include "rgif/recording.hpp"

namespace rgif {

/// The folders that a recording's results go to, which it owns while this lives.
class ResultFolders {
 public:
  using Files = std::vector<std::filesystem::path>;

  /// Shows the guard every frame's files and results, and changes nothing. Throws an `InputError`
  /// if a result must not be written, or if another run has one of the folders.
  ResultFolders(const Recording& recording, const FrameSteps& steps, OutputGuard& guard);

  /// Makes the folders, and sets aside the earlier results that this run will not make.
  Remarks open();

  [[nodiscard]] const std::filesystem::path& first_folder() const { return first_folder_; }

  /// Whether an earlier run made all of them from that origin. Safe beside the next three.
  [[nodiscard]] bool are_current(const Files& results, const std::string& origin) const;

  /// Before and after a frame's results are written.
  void claim(const Files& results);
  void record(const Files& results, const std::string& origin);

  /// Renames the files to NAME.stale, if they are ours: by an earlier run, or else `claimed`.
  void set_aside(const Files& results, bool claimed);

 private:
  Journal& journal_for(const std::filesystem::path& file);
  std::optional<std::string> earlier_origin(const std::filesystem::path& file);
  void rename_stale(const std::filesystem::path& result);

  std::filesystem::path first_folder_;
  std::map<std::filesystem::path, Journal> journals_;
  std::map<std::filesystem::path, std::string> origins_;  ///< Of the results that are there.
  Files leftovers_;
};

}  // namespace rgif
