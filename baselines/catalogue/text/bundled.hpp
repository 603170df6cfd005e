#pragma once

#include <map>
#include <string>
#include <string_view>

namespace rgif {
inline namespace catalogue {

using BundledFiles = std::map<std::string, std::string_view>;

/// The configs, manifests and report assets compiled into the program, by their path in the source.
const BundledFiles& bundled_files();

}  // namespace catalogue
}  // namespace rgif
