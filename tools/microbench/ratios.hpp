#pragma once

#include <map>
#include <string>

namespace rgif::tools {

/// The Markdown table of the ratios that the speed targets are stated in, from each benchmark's
/// median time. A ratio whose benchmarks did not run is left out, and a missed target is marked.
std::string ratio_table(const std::map<std::string, double>& times);

}  // namespace rgif::tools
