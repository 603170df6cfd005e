#include "system/owned_files.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <fstream>
#include <iomanip>
#include <sstream>
#include <system_error>
#include <utility>

#include "io/files.hpp"
#include "rgif/error.hpp"
#include "system/sha256.hpp"

namespace rgif::experiments {
namespace {

constexpr std::size_t kLongestList = 100'000'000;

}  // namespace

OwnedFiles::OwnedFiles(fs::path folder, const std::string& list)
    : folder_(std::move(folder)), list_(folder_ / list) {
  if (!has_list()) return;
  std::istringstream lines(read_file(list_, kLongestList));
  for (std::string line; std::getline(lines, line);) {
    std::istringstream words(line);
    std::string name;
    Entry entry;
    words >> std::quoted(name) >> entry.digest >> std::quoted(entry.subject) >> entry.adopted;
    // A line that a kill cut short is passed over, and so is one that leads out of the folder.
    if (words && fs::path(name).filename() == name) entries_[name].push_back(entry);
  }
}

std::string OwnedFiles::line_of(const std::string& name, const Entry& entry) {
  std::ostringstream line;
  line << std::quoted(name) << ' ' << entry.digest << ' ' << std::quoted(entry.subject) << ' '
       << entry.adopted << '\n';
  return line.str();
}

const OwnedFiles::Entry* OwnedFiles::entry_of(const std::string& name) const {
  if (!lists(name)) return nullptr;
  const std::vector<Entry>& entries = entries_.at(name);
  const auto found =
      std::ranges::find(entries.rbegin(), entries.rend(), file_sha256(path(name)), &Entry::digest);
  return found == entries.rend() ? nullptr : &*found;
}

std::string OwnedFiles::subject_of(const std::string& name) const {
  const Entry* entry = entry_of(name);
  return entry != nullptr ? entry->subject : "";
}

void OwnedFiles::adopt(const std::string& name) {
  if (fs::is_regular_file(path(name)) && !owns(name))
    entries_[name].push_back({file_sha256(path(name)), "", true});
}

void OwnedFiles::guard(OutputGuard& guard, const Names& names) const {
  for (const std::string& name : names) guard.add_result(path(name), owns(name));
  const std::set<std::string> named(names.begin(), names.end());
  for (const std::string& name : keys_of(entries_)) {
    if (!named.contains(name) && owns(name)) guard.add_result(path(name), true);
  }
}

void OwnedFiles::save() const {
  if (entries_.empty() && !has_list()) return;
  std::string text;
  for (const auto& [name, entries] : entries_) {
    for (const Entry& entry : entries) text += line_of(name, entry);
  }
  if (file_sha256(list_) != sha256(text)) write_file(list_, text);
}

void OwnedFiles::write(const std::string& name, std::string_view bytes,
                       const std::string& subject) {
  const Entry entry{sha256(bytes), subject};
  if (!has_list()) prepare_folder(folder_);
  // The list goes first, and knows the old bytes too: after a kill, either file is ours.
  if (!(std::ofstream(list_, std::ios::app) << '\n' << line_of(name, entry) << std::flush))
    throw Error(
        fmt::format("cannot write {}; free some space or choose another place", list_.string()));
  entries_[name].push_back(entry);
  current_.insert(name);
  if (file_sha256(path(name)) != entry.digest) write_file(path(name), bytes);
}

void OwnedFiles::keep(const std::string& name, const std::string& subject) {
  entries_[name].push_back({file_sha256(path(name)), subject});
  current_.insert(name);
}

void OwnedFiles::remove_the_rest() {
  for (auto& [name, entries] : entries_) {
    const bool current = current_.contains(name);
    if (!current && owns(name)) fs::remove(path(name));
    const Entry latest = entries.back();
    std::erase_if(entries, [](const Entry& entry) { return !entry.adopted; });
    if (current) entries.push_back(latest);
  }
  std::erase_if(entries_, [](const auto& named) { return named.second.empty(); });
  save();
}

std::string start_of_file(const fs::path& path) {
  if (std::error_code ignored; !fs::is_regular_file(path, ignored)) return "";
  std::ifstream file(path, std::ios::binary);
  std::string start(1024, '\0');
  start.resize(file.read(start.data(), std::ssize(start)).gcount());
  return start;
}

}  // namespace rgif::experiments
