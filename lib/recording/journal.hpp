#pragma once

#include <filesystem>
#include <fstream>
#include <map>
#include <optional>
#include <string>

#include "io/folder_lock.hpp"

namespace rgif {

/// Which files of a folder are ours, and what they were made from: the file `.rgif-journal` in it.
///
/// A line holds fingerprints of a file's name, of what it was made from, and of its bytes; the last
/// line for a name counts. A file is ours only while it still has those bytes. Just before a file
/// is written, a line with "-" for both claims its name, so that a killed run's file is ours too.
class Journal {
 public:
  /// The origin of a file that is ours, but current for no frame.
  static constexpr const char* kNoOrigin = "-";

  /// Locks the folder and reads the journal, if they exist, and changes nothing. Throws an
  /// `InputError` if another run has the folder.
  explicit Journal(const std::filesystem::path& folder);

  /// What an earlier run made this very file from; nothing if none wrote it.
  [[nodiscard]] std::optional<std::string> origin_of(const std::filesystem::path& file) const;

  /// Makes the folder, and starts to write. The earlier runs' claims on names lapse.
  void open();
  void claim(const std::filesystem::path& file);
  void record(const std::filesystem::path& file, const std::string& origin);

 private:
  struct Entry {
    std::string origin;
    std::string bytes;
  };
  [[nodiscard]] std::string name_key(const std::filesystem::path& file) const;
  void append(const std::filesystem::path& file, const Entry& entry);

  std::filesystem::path as_given_;  ///< It may lead through further folders that are not there.
  std::filesystem::path folder_;
  std::optional<FolderLock> lock_;
  std::map<std::string, Entry> earlier_;
  std::ofstream file_;
};

}  // namespace rgif
