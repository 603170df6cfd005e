#include "recording/journal.hpp"

#include <fmt/format.h>

#include <chrono>
#include <sstream>
#include <system_error>

#include "io/files.hpp"
#include "io/output_guard.hpp"
#include "recording/fingerprint.hpp"
#include "rgif/error.hpp"

namespace rgif {
namespace {

namespace fs = std::filesystem;

constexpr const char* kJournalName = ".rgif-journal";
constexpr const char* kAnyBytes = "-";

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

Journal::Journal(const fs::path& folder) : as_given_(folder), folder_(resolved(folder)) {
  if (!fs::is_directory(folder_)) return;
  lock_.emplace(folder_);
  std::ifstream earlier(folder_ / kJournalName);
  // A last line without its end was cut short by a full disk, and the claim before it holds.
  for (std::string line; std::getline(earlier, line) && !earlier.eof();) {
    std::istringstream words(line);
    std::string name;
    if (Entry entry; words >> name >> entry.origin >> entry.bytes) earlier_[name] = entry;
  }
}

std::string Journal::name_key(const fs::path& file) const {
  // Relative, so that the folder may be moved.
  return fingerprint(resolved(file).lexically_relative(folder_).string(), {});
}

std::optional<std::string> Journal::origin_of(const fs::path& file) const {
  const auto found = earlier_.find(name_key(file));
  if (found == earlier_.end() || !fs::is_regular_file(file)) return std::nullopt;
  const auto& [origin, bytes] = found->second;
  return bytes == kAnyBytes || bytes == fingerprint("", {file}) ? std::optional(origin)
                                                                : std::nullopt;
}

void Journal::open() {
  if (!as_given_.empty()) fs::create_directories(as_given_);
  if (!lock_) lock_.emplace(folder_);
  remove_abandoned_drafts(folder_);
  for (const fs::directory_entry& file : fs::directory_iterator(folder_)) {
    const auto found = earlier_.find(name_key(file));
    if (found != earlier_.end() && found->second.bytes == kAnyBytes)
      found->second.bytes = fingerprint("", {file});
  }
  std::erase_if(earlier_, [](const auto& line) { return line.second.bytes == kAnyBytes; });
  // Written afresh, so that it holds a line a file however often the run is repeated.
  std::string lines;
  for (const auto& [name, entry] : earlier_)
    lines += fmt::format("{} {} {}\n", name, entry.origin, entry.bytes);
  write_file(folder_ / kJournalName, lines);
  file_.open(folder_ / kJournalName, std::ios::app);
}

void Journal::append(const fs::path& file, const Entry& entry) {
  file_ << name_key(file) << ' ' << entry.origin << ' ' << entry.bytes << '\n' << std::flush;
  if (!file_) {
    throw Error(fmt::format("cannot write {}; free some space or choose another place",
                            (folder_ / kJournalName).string()));
  }
}

void Journal::claim(const fs::path& file) { append(file, {kNoOrigin, kAnyBytes}); }

void Journal::record(const fs::path& file, const std::string& origin) {
  append(file, {origin, fingerprint("", {file})});
}

}  // namespace rgif
