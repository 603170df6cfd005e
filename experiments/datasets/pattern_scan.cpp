#include "datasets/pattern_scan.hpp"

#include <fmt/ranges.h>

#include <algorithm>
#include <regex>
#include <set>
#include <vector>

#include "catalogue/text/words.hpp"
#include "config/file_patterns.hpp"
#include "datasets/folder.hpp"
#include "rgif/error.hpp"

namespace rgif::experiments {
namespace {

/// Its groups are `names`, in their order. A name that recurs stands for the same text.
std::regex pattern_regex(const std::string& pattern, Names& names) {
  static const std::regex token(R"(\{(\w+)\}|[\s\S])");
  const std::string path = fs::path(pattern).lexically_normal();
  std::string text;
  for (std::sregex_iterator at(path.begin(), path.end(), token), end; at != end; ++at) {
    const std::string name = at->str(1);
    if (name.empty()) {
      const bool special = at->str().find_first_of(R"(\^$.|?+()[]{})") != std::string::npos;
      text += at->str() == "*" ? "[^/]*" : (special ? "\\" : "") + at->str();
    } else if (const auto earlier = std::ranges::find(names, name); earlier != names.end()) {
      text += fmt::format(R"((?:\{}))", earlier - names.begin() + 1);
    } else {
      names.push_back(name);
      text += name == "factor" ? R"(([0-9]+(?:\.[0-9]+)?))" : "([^/]+)";
    }
  }
  return std::regex(text);
}

struct PatternMatch {
  std::string role;  ///< With its factor, if the pattern has one.
  std::string file;
  Fields parts;
};

std::vector<PatternMatch> matches_of(const std::string& role, const std::string& pattern,
                                     const Names& images) {
  Names names;
  const std::regex naming = pattern_regex(pattern, names);
  std::vector<PatternMatch> matches;
  for (const std::string& file : images) {
    std::smatch values;
    if (!std::regex_match(file, values, naming)) continue;
    PatternMatch& match = matches.emplace_back(PatternMatch{role, file});
    for (std::size_t i = 0; i < names.size(); ++i) match.parts[names[i]] = values[i + 1];
    if (const auto factor = match.parts.extract("factor"))
      match.role += "@" + number_text(parse_number(factor.mapped()).value_or(0));
  }
  return matches;
}

void add_match(const fs::path& folder, const std::string& scene, const PatternMatch& match,
               Manifest& manifest) {
  const auto [place, added] = manifest.scenes[scene].try_emplace(match.role);
  if (!added)
    reject("{}: scene {} has two {} files, {} and {}; keep one, or narrow its pattern",
           folder.string(), scene, match.role,
           place->second.path.lexically_relative(folder).string(), match.file);
  place->second.path = folder / match.file;
}

/// A folder that no pattern reaches, beside one that is used, looks like a scene with other names.
Names unreached(const Names& images, const std::set<fs::path>& used, const Manifest& manifest) {
  std::set<fs::path> parents;
  for (const fs::path& folder : used) {
    if (manifest.scenes.contains(folder.filename())) parents.insert(folder.parent_path());
  }
  Names files = images;
  std::erase_if(files, [&](const fs::path& file) {
    const fs::path own = file.parent_path();
    return own.empty() || used.contains(own) || !parents.contains(own.parent_path());
  });
  return files;
}

}  // namespace

Manifest scan_by_patterns(const fs::path& folder,
                          const std::map<std::string, std::string>& patterns) {
  std::ptrdiff_t levels = 0;
  Names order;
  for (const auto& [role, pattern] : patterns) {
    levels = std::max(levels, std::ranges::count(pattern, '/'));
    if (const Names own = scene_parts_of(pattern); own.size() > order.size()) order = own;
  }
  const Names images = images_in(folder, levels);
  Manifest manifest;
  std::set<fs::path> used;
  std::vector<PatternMatch> shared;  // Masks that serve several scenes.
  for (const auto& [role, pattern] : patterns) {
    for (const PatternMatch& match : matches_of(role, pattern, images)) {
      used.insert(fs::path(match.file).parent_path());
      if (match.parts.size() < order.size()) {
        shared.push_back(match);
        continue;
      }
      Names values;
      for (const std::string& name : order) values.push_back(match.parts.at(name));
      const std::string scene = fmt::format("{}", fmt::join(values, "_"));
      add_match(folder, scene, match, manifest);
      manifest.parts[scene] = match.parts;
    }
  }
  for (const PatternMatch& match : shared) {
    for (const auto& [scene, parts] : manifest.parts) {
      if (std::ranges::includes(parts, match.parts)) add_match(folder, scene, match, manifest);
    }
  }
  manifest.skipped = unreached(images, used, manifest);
  return manifest;
}

}  // namespace rgif::experiments
