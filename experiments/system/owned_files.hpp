#pragma once

#include <map>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "catalogue/text/words.hpp"
#include "io/output_guard.hpp"
#include "system/folders.hpp"

namespace rgif::experiments {

/// The files that this program wrote into one folder, by a list of their digests that lies beside
/// them. A file is ours only while it has those bytes, so what a user has edited is safe too.
class OwnedFiles {
 public:
  /// Reads the list. Writers that may share a folder each name a list of their own.
  explicit OwnedFiles(fs::path folder, const std::string& list = ".rgif-files");

  [[nodiscard]] fs::path path(const std::string& name) const { return folder_ / name; }
  /// False in a new folder, and in one from a release that kept no list.
  [[nodiscard]] bool has_list() const { return fs::exists(list_); }
  /// Whether we ever wrote a file of this name, whatever it holds now.
  [[nodiscard]] bool lists(const std::string& name) const { return entries_.contains(name); }
  [[nodiscard]] bool owns(const std::string& name) const { return entry_of(name) != nullptr; }
  /// What `write` was told that the file shows. Empty for an adopted one.
  [[nodiscard]] std::string subject_of(const std::string& name) const;

  /// Takes a file for ours that the list lacks, and whose content the caller has recognised.
  void adopt(const std::string& name);

  /// Shows the guard these names, and all other files of ours, since those may be removed.
  void guard(OutputGuard& guard, const Names& names) const;

  // These write, and so come after `guard`.

  /// Lists the adopted files.
  void save() const;
  void write(const std::string& name, std::string_view bytes, const std::string& subject = "");
  /// Leaves a file of ours as it is, and spares it from `remove_the_rest`.
  void keep(const std::string& name, const std::string& subject);
  /// Removes each file of ours that was neither written nor kept.
  void remove_the_rest();

 private:
  struct Entry {
    std::string digest;
    std::string subject;
    /// Such an entry outlasts its file, which a version control system may bring back.
    bool adopted = false;
  };

  [[nodiscard]] const Entry* entry_of(const std::string& name) const;
  static std::string line_of(const std::string& name, const Entry& entry);

  fs::path folder_;
  fs::path list_;
  std::map<std::string, std::vector<Entry>> entries_;  ///< The latest last.
  std::set<std::string> current_;
};

/// A file's first bytes, enough to tell its kind. Empty for all but a regular file.
std::string start_of_file(const fs::path& path);

}  // namespace rgif::experiments
