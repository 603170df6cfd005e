#pragma once

#include <map>
#include <string>

#include "catalogue/text/words.hpp"
#include "catalogue/text/yaml.hpp"

/// The roles of a scene's files, and the patterns under a dataset's `files`.
namespace rgif::experiments {

/// Throws an `InputError` unless it is guide, truth, input, mask, or x8 and the like.
void require_role(const std::string& role);

/// The {names} that tell a pattern's scenes apart, in their order. {factor} is not among them.
Names scene_parts_of(const std::string& pattern);

/// By role. All have the same `scene_parts_of`, though a mask's may have only some.
std::map<std::string, std::string> parse_patterns(const Yaml& node);

}  // namespace rgif::experiments
