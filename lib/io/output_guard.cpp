#include "io/output_guard.hpp"

#include <sys/stat.h>

#include <system_error>

#include "io/files.hpp"
#include "rgif/advice.hpp"
#include "rgif/error.hpp"

namespace rgif {

namespace fs = std::filesystem;

fs::path resolved(const fs::path& path) {
  std::error_code error;
  const fs::path whole = fs::absolute(path.empty() ? "." : path);
  // Twice, since "new/../link" comes out as "link" while there is no folder "new".
  const fs::path real = fs::weakly_canonical(fs::weakly_canonical(whole, error), error);
  const fs::path plain = error ? whole.lexically_normal() : real;
  return plain.has_filename() ? plain : plain.parent_path();
}

void OutputGuard::add_input(const fs::path& input) {
  // Writing to a pipe or a terminal takes nothing from what was read.
  if (struct stat file{}; stat(input.c_str(), &file) == 0 && S_ISREG(file.st_mode))
    inputs_.emplace(FileId(file.st_dev, file.st_ino), input);
}

bool OutputGuard::is_input(const fs::path& path) const {
  struct stat file {};
  return stat(path.c_str(), &file) == 0 && inputs_.contains({file.st_dev, file.st_ino});
}

void OutputGuard::check_replacing(const fs::path& output) {
  // Resolved first, since "new/../input" names the input once the folder "new" is made.
  const fs::path place = resolved(output);
  if (struct stat file{}; stat(place.c_str(), &file) == 0) {
    const auto input = inputs_.find({file.st_dev, file.st_ino});
    if (input != inputs_.end() && !allowed_.inputs) {
      reject("{} is an input too{}; choose another name, or {}", output.string(),
             input->second == output ? "" : ", as " + input->second.string(),
             advice::kOverwriteInput);
    }
    require_replaceable(place);
  }
  if (!outputs_.insert(place).second)
    reject("{} is named for two outputs; give each its own file", output.string());
}

void OutputGuard::add_named(const fs::path& output) {
  check_replacing(output);
  if (!folders_.contains(resolved(output.parent_path()))) require_writable(output);
}

void OutputGuard::add_folder(const fs::path& folder) {
  fs::path existing = resolved(folder);
  if (!folders_.insert(existing).second) return;
  std::error_code ignored;
  for (; !fs::exists(existing, ignored); existing = existing.parent_path())
    folders_.insert(existing);
  if (!fs::is_directory(existing, ignored)) {
    reject("cannot make the folder {}: {} is a file; choose another place", folder.string(),
           existing.string());
  }
  require_takes_files(existing, folder);
}

void OutputGuard::add_result(const fs::path& output, bool ours) {
  add_folder(output.parent_path());
  check_replacing(output);
  std::error_code ignored;
  if (!ours && !allowed_.foreign_files && !is_input(output) &&
      fs::exists(resolved(output), ignored)) {
    reject("{} is there already, and is not a result that rgif left; choose another folder, or {}",
           output.string(), advice::kOverwrite);
  }
}

}  // namespace rgif
