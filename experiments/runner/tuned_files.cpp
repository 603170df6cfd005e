#include "runner/tuned_files.hpp"

#include <algorithm>

#include "catalogue/text/yaml.hpp"
#include "io/files.hpp"
#include "rgif/error.hpp"
#include "system/sha256.hpp"

namespace rgif::experiments {
namespace {

/// The entries of a file for one `name` or, if that is empty, for a whole search. None if it is
/// another kind of file, which only --overwrite lets a search reach.
NamedTunings read_tunings(const fs::path& path, const std::string& name) {
  if (!fs::exists(path)) return {};
  try {
    const Yaml file = Yaml::load(path);
    return name.empty() ? parse_tunings(file) : NamedTunings{{name, parse_tuning(file)}};
  } catch (const InputError&) {
    return {};
  }
}

std::string file_text(NamedTunings tunings, const std::string& name) {
  return name.empty() ? tunings_text(tunings) : tuning_text(tunings[name]);
}

bool is_as_tune_writes(const fs::path& path, const std::string& name) {
  return file_sha256(path) == sha256(file_text(read_tunings(path, name), name));
}

}  // namespace

fs::path TunedFiles::path(const std::string& name) const {
  return folder_ / ((search_.empty() ? name : search_) + ".yaml");
}

fs::path TunedFiles::unfinished_path(const std::string& name) const {
  return folder_ / (name + ".unfinished.yaml");
}

void TunedFiles::guard(OutputGuard& guard, const std::set<std::string>& names, bool tiny) const {
  for (const std::string& name : names) {
    if (search_.empty() || name == *names.begin())
      guard.add_result(path(name),
                       !tiny && is_as_tune_writes(path(name), search_.empty() ? name : ""));
    guard.add_result(unfinished_path(name),
                     !tiny && is_as_tune_writes(unfinished_path(name), name));
  }
}

void TunedFiles::save_unfinished(const std::string& name, const TunedEntry& entry) const {
  write_file(unfinished_path(name), tuning_text({entry}));
}

void TunedFiles::save(const std::string& name, const TunedEntry& entry) const {
  const std::string only_name = search_.empty() ? name : "";
  NamedTunings all = read_tunings(path(name), only_name);
  Tuning& tuning = all[name];
  std::erase_if(tuning, [&](const TunedEntry& old) { return old.key() == entry.key(); });
  tuning.push_back(entry);
  std::ranges::sort(tuning, {}, &TunedEntry::key);
  write_file(path(name), file_text(all, only_name));
  fs::remove(unfinished_path(name));
}

}  // namespace rgif::experiments
