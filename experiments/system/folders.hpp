#pragma once

#include <filesystem>
#include <string>

namespace rgif::experiments {

namespace fs = std::filesystem;

/// Creates a folder and its parents. Throws an `InputError` if files cannot be written there.
void prepare_folder(const fs::path& folder);

/// A new, empty folder that is removed with its content at the end of the scope.
class ScratchFolder {
 public:
  ScratchFolder();
  ~ScratchFolder();
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;

  [[nodiscard]] const fs::path& path() const { return path_; }

 private:
  fs::path path_;
};

/// The value of an environment variable; empty if it is not set.
std::string environment_variable(const char* name);

}  // namespace rgif::experiments
