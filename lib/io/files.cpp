#include "io/files.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdlib>
#include <random>
#include <system_error>

#include "io/input_file.hpp"
#include "rgif/error.hpp"

namespace rgif {
namespace {

namespace fs = std::filesystem;

std::string last_error() { return std::generic_category().message(errno); }

bool write_all(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t written = write(descriptor, bytes.data(), bytes.size());
    if (written < 0 && errno != EINTR) return false;
    if (written > 0) bytes.remove_prefix(written);
  }
  return true;
}

/// Gives a draft the mode of the file that it replaces and, as far as we may, its owner and group.
void inherit_access(int draft, const struct stat& old) {
  const bool same_group = fchown(draft, old.st_uid, old.st_gid) == 0 ||
                          fchown(draft, static_cast<uid_t>(-1), old.st_gid) == 0;
  // Another group gets no more than everybody had. Some file systems have no modes, and refuse.
  const mode_t everybody_as_group = (old.st_mode & S_IRWXO) << 3U;
  fchmod(draft, old.st_mode & (S_IRWXU | S_IRWXO | (same_group ? S_IRWXG : everybody_as_group)));
}

}  // namespace

std::string read_file(const fs::path& path, std::size_t max_bytes) {
  try {
    InputFile file(path);
    if (const auto bytes = file.whole(std::min(max_bytes, SIZE_MAX - 1)))
      return std::string(*bytes);
  } catch (const InputError& error) {
    reject("cannot read {}: {}", path.string(), error.what());
  }
  reject("{} is longer than the limit of {} bytes", path.string(), max_bytes);
}

void write_file(const fs::path& path, std::string_view bytes) {
  require_replaceable(path);
  std::error_code ignored;
  // Renaming over a link, a pipe or a device would replace it instead of writing to it.
  const bool exists = fs::exists(path, ignored);
  const bool in_place = exists && !fs::is_regular_file(path, ignored);
  const fs::path target = exists && !in_place ? fs::canonical(path) : path;
  const fs::path draft = in_place
                             ? target
                             : target.parent_path() / fmt::format(".rgif-{:08x}{}.part",
                                                                  std::random_device()(), getpid());

  struct stat old {};
  const bool replaces = !in_place && stat(target.c_str(), &old) == 0;
  // The draft of a private file is private from the start.
  const int descriptor =
      open(draft.c_str(), O_WRONLY | O_CLOEXEC | (in_place ? 0 : O_CREAT | O_EXCL),
           replaces ? 0600 : 0666);
  if (descriptor >= 0 && replaces) inherit_access(descriptor, old);
  std::string failure;
  if (descriptor < 0 || !write_all(descriptor, bytes) || (!in_place && fsync(descriptor) != 0))
    failure = last_error();
  if (descriptor >= 0 && close(descriptor) != 0 && failure.empty()) failure = last_error();
  if (failure.empty() && !in_place && rename(draft.c_str(), target.c_str()) != 0)
    failure = last_error();
  if (failure.empty()) return;
  if (!in_place) fs::remove(draft, ignored);
  throw Error(fmt::format("cannot write {}: {}; free some space or choose another place",
                          path.string(), failure));
}

void require_replaceable(const fs::path& path) {
  std::error_code ignored;
  const fs::file_status file = fs::status(path, ignored);
  if (fs::is_directory(file)) reject("cannot write {}: it is a folder; name a file", path.string());
  // A rename asks only the folder, and root passes access(), so the mode is looked at too.
  constexpr auto kAnyWriter =
      fs::perms::owner_write | fs::perms::group_write | fs::perms::others_write;
  if (fs::is_regular_file(file) &&
      ((file.permissions() & kAnyWriter) == fs::perms::none || access(path.c_str(), W_OK) != 0))
    reject("cannot write {}: it is read-only; choose another name, or make it writable",
           path.string());
}

void require_takes_files(const fs::path& folder, const fs::path& wanted) {
  // Only an attempt tells: root passes access() even where nothing can be created.
  std::string probe = (folder / ".rgif-XXXXXX").string();
  const int descriptor = mkstemp(probe.data());
  if (descriptor < 0)
    reject("cannot write {}: {}; choose another folder", wanted.string(), last_error());
  close(descriptor);
  unlink(probe.c_str());
}

void require_writable(const fs::path& path) {
  require_replaceable(path);
  std::error_code ignored;
  if (fs::exists(path, ignored) && !fs::is_regular_file(path, ignored)) return;
  const fs::path folder = path.has_parent_path() ? path.parent_path() : ".";
  if (!fs::is_directory(folder, ignored))
    reject("cannot write {}: there is no folder {}; create it first", path.string(),
           folder.string());
  require_takes_files(folder, path);
}

}  // namespace rgif
