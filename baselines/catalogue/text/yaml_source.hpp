#pragma once

#include <yaml-cpp/node/node.h>

#include <string>

namespace rgif {
inline namespace catalogue {

/// A file's one document. Its text is first checked for what yaml-cpp passes over without a word.
/// Throws an `InputError` with the file, the line and the cure.
YAML::Node load_yaml(const std::string& bytes, const std::string& file_name);

}  // namespace catalogue
}  // namespace rgif
