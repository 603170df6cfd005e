#include "recording/journal.hpp"

#include <sys/file.h>

#include <chrono>
#include <sstream>

#include "io/files.hpp"
#include "rgif/error.hpp"
#include "rgif/image_io.hpp"

namespace rgif {
namespace {

namespace fs = std::filesystem;

/// Removes the drafts that `write_file` was killed over. A live draft is seconds old at most.
void remove_abandoned_drafts(const fs::path& folder) {
  std::error_code ignored;
  const auto recent = fs::file_time_type::clock::now() - std::chrono::minutes(1);
  for (const fs::directory_entry& entry : fs::directory_iterator(folder, ignored)) {
    const std::string name = entry.path().filename().string();
    if (name.starts_with(".rgif-") && name.ends_with(".part") &&
        entry.last_write_time(ignored) < recent)
      fs::remove(entry.path(), ignored);
  }
}

}  // namespace

std::string fingerprint(const std::string& text, const std::vector<fs::path>& files) {
  // The standard library's 64-bit hash: this guards against accidents, and another library's
  // hash would only make the frames again.
  const std::hash<std::string_view> hash;
  std::string digests = text;
  std::string chunk(std::size_t{1} << 16U, '\0');
  for (const fs::path& path : files) {
    std::error_code ignored;
    digests += fmt::format("\n{}", path.filename().string());
    if (!fs::is_regular_file(path, ignored)) continue;
    std::ifstream file(path, std::ios::binary);
    while (file.read(chunk.data(), std::ssize(chunk)) || file.gcount() > 0)
      digests +=
          fmt::format("/{:x}", hash({chunk.data(), static_cast<std::size_t>(file.gcount())}));
  }
  return fmt::format("{:016x}", hash(digests));
}

Journal::Journal(const fs::path& folder)
    : folder_(fs::weakly_canonical(fs::absolute(folder))),
      lock_(opendir(folder.c_str()), closedir) {
  const fs::path path = folder / ".rgif-journal";
  // Some network file systems have no locks; the run then goes on without one.
  if (lock_ && flock(dirfd(lock_.get()), LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK)
    reject("another run is writing to {}; wait for it, or choose another folder", folder.string());
  remove_abandoned_drafts(folder);
  std::ifstream earlier(path);
  for (std::string line; std::getline(earlier, line);) {
    std::istringstream words(line);
    std::string name;
    if (Entry entry; words >> name >> entry.origin >> entry.bytes) earlier_[name] = entry;
  }
  // Written afresh, so that it holds a line an output however often the run is repeated.
  std::string lines;
  for (const auto& [name, entry] : earlier_)
    lines += fmt::format("{} {} {}\n", name, entry.origin, entry.bytes);
  write_file(path, lines);
  file_.open(path, std::ios::app);
}

std::string Journal::name_key(const fs::path& output) const {
  // Relative, so that the folder may be moved.
  return fingerprint(
      fs::weakly_canonical(fs::absolute(output)).lexically_relative(folder_).string(), {});
}

std::string Journal::origin_of(const fs::path& output) const {
  const auto found = earlier_.find(name_key(output));
  const bool intact = found != earlier_.end() && found->second.bytes == fingerprint("", {output});
  return intact ? found->second.origin : "";
}

void Journal::record(const fs::path& output, const std::string& origin) {
  file_ << name_key(output) << ' ' << origin << ' ' << fingerprint("", {output}) << '\n'
        << std::flush;
}

// The file: a fingerprint of the rest, the origin, and each image as its length and its .npy bytes.
void write_checkpoint(const fs::path& path, const Checkpoint& checkpoint) {
  std::string body = checkpoint.origin;
  for (const cv::Mat& image : checkpoint.history) {
    const std::string bytes = to_npy(image);
    body += fmt::format("\n{}\n", bytes.size()) + bytes;
  }
  write_file(path, fingerprint(body, {}) + body);
}

Checkpoint read_checkpoint(const fs::path& path) {
  if (!is_regular_file(path)) return {};
  std::string body = read_file(path);
  const std::string sum = body.substr(0, fingerprint("", {}).size());
  if (fingerprint(body.erase(0, sum.size()), {}) != sum) return {};
  std::istringstream text(body);
  Checkpoint checkpoint;
  text >> checkpoint.origin;
  for (std::streamsize length = 0; text >> length;) {
    std::string bytes(length, '\0');
    text.ignore().read(bytes.data(), length);
    checkpoint.history.push_back(from_npy(bytes));
  }
  return checkpoint;
}

}  // namespace rgif
