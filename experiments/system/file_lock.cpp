#include "system/file_lock.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

#include <cerrno>

namespace rgif::experiments {

FileLock::FileLock(const fs::path& file, bool wait)
    : descriptor_(open(file.c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0666)) {
  // Where locks do not work, two runs may repeat a job. They write the same bytes, atomically.
  held_ = flock(descriptor_, wait ? LOCK_EX : LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK;
}

FileLock::~FileLock() { close(descriptor_); }

}  // namespace rgif::experiments
