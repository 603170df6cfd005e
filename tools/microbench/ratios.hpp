#pragma once

#include <map>
#include <string>

namespace rgif::tools {

/// Markdown tables of ratios, from each benchmark's median time in milliseconds. A ratio whose
/// benchmarks did not run is left out.
std::string ratio_tables(const std::map<std::string, double>& times);

}  // namespace rgif::tools
