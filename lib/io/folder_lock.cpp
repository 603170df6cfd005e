#include "io/folder_lock.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

#include <cerrno>
#include <system_error>

#include "rgif/error.hpp"

namespace rgif {

FolderLock::FolderLock(const std::filesystem::path& folder, Sharing sharing) {
  std::error_code error;
  std::filesystem::create_directories(folder, error);
  if (error) reject("cannot make the folder {}: {}", folder.string(), error.message());
  descriptor_ = open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
  const int kind = sharing == Sharing::kAlone ? LOCK_EX : LOCK_SH;
  if (flock(descriptor_, kind | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
    close(descriptor_);
    reject("another run is writing to {}; wait for it, or choose another folder", folder.string());
  }
}

FolderLock::~FolderLock() { close(descriptor_); }

}  // namespace rgif
