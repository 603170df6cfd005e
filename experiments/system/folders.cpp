#include "system/folders.hpp"

#include <fmt/format.h>

#include <cstdlib>
#include <system_error>

#include "io/files.hpp"
#include "rgif/error.hpp"

namespace rgif::experiments {

void prepare_folder(const fs::path& folder) {
  std::error_code error;
  fs::create_directories(folder, error);
  if (error)
    reject("cannot create the folder {}: {}; choose another place", folder.string(),
           error.message());
  require_writable(folder / "files");
}

ScratchFolder::ScratchFolder() {
  std::string name = (fs::absolute(fs::temp_directory_path()) / "rgif-XXXXXX").string();
  if (mkdtemp(name.data()) == nullptr)
    throw Error(fmt::format("cannot create {}; free some space or set TMPDIR", name));
  path_ = name;
}

ScratchFolder::~ScratchFolder() {
  std::error_code ignored;
  fs::remove_all(path_, ignored);
}

std::string environment_variable(const char* name) {
  const char* value = std::getenv(name);
  return value != nullptr ? value : "";
}

}  // namespace rgif::experiments
