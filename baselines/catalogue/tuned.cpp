#include "catalogue/tuned.hpp"

#include <fmt/format.h>
#include <yaml-cpp/yaml.h>

#include <algorithm>
#include <cmath>
#include <functional>

#include "catalogue/text/bundled.hpp"
#include "catalogue/text/yaml.hpp"
#include "catalogue/tuned_for.hpp"

namespace rgif {
inline namespace catalogue {

TunedEntry::Key TunedEntry::key() const { return {task, class_in(settings), factor, noise}; }

bool TunedEntry::is_for_one_class() const { return settings.contains(kTunedFor); }

bool TunedEntry::suits(InputClass kind) const {
  return !is_for_one_class() || class_in(settings) == kind;
}

Tuning parse_tuning(const Yaml& file) {
  if (file.is_map() && !file["task"])
    file.fail("this file holds several sets of values; give one of their names, not the file's");
  Tuning tuning;
  for (const Yaml& item : file.items()) {
    item.allow({"task", "factor", "noise", "set", "origin"});
    TunedEntry& entry = tuning.emplace_back();
    entry.task = task_named(item["task"].choice(task_names()));
    if (item["factor"]) entry.factor = item["factor"].number(1, 1024);
    if (item["noise"]) entry.noise = item["noise"].number(0, 1e9);
    for (const auto& [name, value] : item["set"].entries()) entry.settings[name] = value.text();
    entry.origin = item["origin"].text("");
  }
  return tuning;
}

std::string tuning_text(const Tuning& tuning) {
  std::string text;
  for (const TunedEntry& entry : tuning) {
    YAML::Emitter settings;  // It quotes whatever would not read back as the same text.
    settings << YAML::Flow << entry.settings;
    text += fmt::format(
        "- {{task: {}, {}{}set: {}{}}}\n", name_of(entry.task),
        entry.factor ? fmt::format("factor: {}, ", *entry.factor) : "",
        entry.noise ? fmt::format("noise: {}, ", *entry.noise) : "", settings.c_str(),
        entry.origin.empty() ? "" : ", origin: '" + replace_all(entry.origin, "'", "''") + "'");
  }
  return text;
}

NamedTunings parse_tunings(const Yaml& file) {
  NamedTunings tunings;
  for (const auto& [name, entries] : file.entries()) tunings[name] = parse_tuning(entries);
  return tunings;
}

std::string tunings_text(const NamedTunings& tunings) {
  std::string text;
  for (const auto& [name, tuning] : tunings) {
    text += name + ":\n";
    for (const TunedEntry& entry : tuning) text += "  " + tuning_text({entry});
  }
  return text;
}

const Tuning& bundled_tuning(const std::string& name) {
  static const NamedTunings tunings = [] {
    NamedTunings parsed{{"", {}}};
    NamedTunings own;
    for (const auto& bundled : bundled_files()) {
      if (!bundled.first.starts_with("configs/methods/")) continue;
      const Yaml file = Yaml::bundled(bundled.first);
      if (file.is_map()) {
        for (const auto& [key, entries] : parse_tunings(file))
          parsed[key].insert(parsed[key].end(), entries.begin(), entries.end());
      } else {  // A user's own search wrote NAME.yaml.
        own[std::filesystem::path(bundled.first).stem()] = parse_tuning(file);
      }
    }
    // The first entry wins a tie: a user's own, and then one for the input's class.
    for (auto& named : parsed)
      std::ranges::stable_sort(named.second, std::greater(), &TunedEntry::is_for_one_class);
    for (const auto& [key, entries] : own)
      parsed[key].insert(parsed[key].begin(), entries.begin(), entries.end());
    return parsed;
  }();
  return tunings.at(tunings.contains(name) ? name : "");
}

Tuning entries_for(InputClass kind, Tuning tuning) {
  std::erase_if(tuning, [&](const TunedEntry& entry) { return !entry.suits(kind); });
  return tuning;
}

Settings nearest_tuned(const Tuning& tuning, Task task, double factor, double noise) {
  Settings nearest;
  std::pair least(HUGE_VAL, HUGE_VAL);
  for (const TunedEntry& entry : tuning) {
    const std::pair distance(std::abs(std::log(entry.factor.value_or(factor) / factor)),
                             std::abs(entry.noise.value_or(noise) - noise));
    if (entry.task != task || distance >= least) continue;
    least = distance;
    nearest = entry.settings;
  }
  return nearest;
}

}  // namespace catalogue
}  // namespace rgif
