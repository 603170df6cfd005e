#include "config/file_patterns.hpp"

#include <fmt/ranges.h>

#include <algorithm>
#include <regex>
#include <set>

#include "config/job_fields.hpp"
#include "config/located.hpp"
#include "rgif/error.hpp"

namespace rgif::experiments {

void require_role(const std::string& role) {
  if (!std::regex_match(role, std::regex("guide|truth|input|mask|x[0-9.]+")))
    reject("'{}' is no role; use guide, truth, input, mask, or x8 and the like", role);
}

Names scene_parts_of(const std::string& pattern) {
  static const std::regex placeholder(R"(\{(\w+)\})");
  Names parts;
  for (std::sregex_iterator at(pattern.begin(), pattern.end(), placeholder), end; at != end; ++at) {
    if (at->str(1) != "factor" && !contains(parts, at->str(1))) parts.push_back(at->str(1));
  }
  return parts;
}

std::map<std::string, std::string> parse_patterns(const Yaml& node) {
  const Names of_commands{"input", "guide", "output", "steps", "case"};
  std::map<std::string, std::string> patterns;
  std::set<std::string> all;
  for (const auto& [role, pattern] : node.entries()) {
    located(pattern, [given = role] { require_role(given); });
    for (const std::string& part : scene_parts_of(patterns[role] = pattern.text())) {
      if (part != "scene" && (contains(kOwnFields, part) || contains(of_commands, part)))
        pattern.fail(
            fmt::format("{{{}}} has another meaning in a config; choose another word", part));
      all.insert(part);
    }
  }
  for (const auto& [role, pattern] : node.entries()) {
    const Names own = scene_parts_of(pattern.text());
    if (all.empty() || (role != "mask" && own.empty()))
      pattern.fail(R"(a pattern says where the scene's name stands, as in "rgb/{scene}.jpg")");
    if (role != "mask" && own.size() < all.size())
      pattern.fail(fmt::format("the patterns name {{{}}}, and each needs all of them",
                               fmt::join(all, "}, {")));
  }
  return patterns;
}

}  // namespace rgif::experiments
