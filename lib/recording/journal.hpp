#pragma once

#include <dirent.h>

#include <filesystem>
#include <fstream>
#include <map>
#include <memory>
#include <opencv2/core.hpp>
#include <string>
#include <vector>

/// What a run leaves in its output folder, so that another can resume it.
namespace rgif {

/// A fingerprint of `text` and of the files' names and bytes. A missing file has its own.
std::string fingerprint(const std::string& text, const std::vector<std::filesystem::path>& files);

/// Which outputs of a folder were made from what: the file `.rgif-journal` in it.
///
/// A line holds fingerprints of an output's name, of what it was made from, and of its bytes. It
/// counts only while the file still has those bytes, so the journal needs no flushing to the disk,
/// and a torn line or a lost one costs no more than making the frame again.
class Journal {
 public:
  /// Locks the folder. Throws an `InputError` if another run has it.
  explicit Journal(const std::filesystem::path& folder);

  /// What an earlier run made this very file from; empty if none did. Safe beside `record`.
  [[nodiscard]] std::string origin_of(const std::filesystem::path& output) const;
  void record(const std::filesystem::path& output, const std::string& origin);

 private:
  struct Entry {
    std::string origin;
    std::string bytes;
  };
  [[nodiscard]] std::string name_key(const std::filesystem::path& output) const;

  std::filesystem::path folder_;
  std::unique_ptr<DIR, int (*)(DIR*)> lock_;  ///< The folder, which is locked while it is open.
  std::map<std::string, Entry> earlier_;
  std::ofstream file_;
};

/// A stream's history after one frame, so that a killed run need not go through all before it.
struct Checkpoint {
  std::string origin;  ///< That frame's, as in the journal; empty if there is no checkpoint.
  std::vector<cv::Mat> history;
};

void write_checkpoint(const std::filesystem::path& path, const Checkpoint& checkpoint);
/// A file that is missing or damaged gives an empty one.
Checkpoint read_checkpoint(const std::filesystem::path& path);

}  // namespace rgif
