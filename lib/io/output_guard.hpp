#pragma once

#include <sys/types.h>

#include <filesystem>
#include <map>
#include <set>
#include <utility>

/// The one guard for writing. The commands, Python and the harness show it every input and then
/// every output, before any work.
namespace rgif {

/// One spelling for a path, whether it exists or not.
std::filesystem::path resolved(const std::filesystem::path& path);

/// What the user has asked to have replaced.
struct Overwrite {
  bool inputs = false;
  bool foreign_files = false;  ///< Those in an output folder that this product did not write.
};

/// Each check throws an `InputError` that names the file and the cure. None changes a file.
class OutputGuard {
 public:
  explicit OutputGuard(Overwrite allowed = {}) : allowed_(allowed) {}

  /// A path that is empty or does not exist is passed over.
  void add_input(const std::filesystem::path& input);

  [[nodiscard]] bool is_input(const std::filesystem::path& path) const;

  /// A file that the user named. It may replace any file but an input, a read-only one and another
  /// output. Its folder must take new files, unless `add_folder` has had it.
  void add_named(const std::filesystem::path& output);

  /// A folder that is there, or can be made, and takes new files.
  void add_folder(const std::filesystem::path& folder);

  /// A file in a folder of results, whose name the product chose. Besides the rules for a named
  /// file, it replaces only what is `ours`, by that folder's own record.
  void add_result(const std::filesystem::path& output, bool ours);

 private:
  /// The device and the inode, which are the same through every link and spelling.
  using FileId = std::pair<dev_t, ino_t>;

  void check_replacing(const std::filesystem::path& output);

  Overwrite allowed_;
  std::map<FileId, std::filesystem::path> inputs_;
  std::set<std::filesystem::path> outputs_;  ///< Resolved, as are the folders.
  std::set<std::filesystem::path> folders_;
};

}  // namespace rgif
