#include "catalogue/tuned.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cmath>

#include "text/bundled.hpp"
#include "text/yaml.hpp"

namespace rgif::experiments {

Tuning parse_tuning(const Yaml& file) {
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
    Names pairs;
    for (const auto& [name, value] : entry.settings)
      pairs.push_back(fmt::format("{}: {}", name, value));
    text += fmt::format(
        "- {{task: {}, {}{}set: {{{}}}{}}}\n", name_of(entry.task),
        entry.factor ? fmt::format("factor: {}, ", *entry.factor) : "",
        entry.noise ? fmt::format("noise: {}, ", *entry.noise) : "", fmt::join(pairs, ", "),
        entry.origin.empty() ? "" : ", origin: '" + replace_all(entry.origin, "'", "''") + "'");
  }
  return text;
}

const Tuning& bundled_tuning(const std::string& name) {
  static const std::map<std::string, Tuning> tunings = [] {
    std::map<std::string, Tuning> parsed{{"", {}}};
    for (const auto& file : bundled_files()) {
      if (file.first.starts_with("configs/methods/"))
        parsed[std::filesystem::path(file.first).stem()] = parse_tuning(Yaml::bundled(file.first));
    }
    return parsed;
  }();
  return tunings.at(tunings.contains(name) ? name : "");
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

}  // namespace rgif::experiments
