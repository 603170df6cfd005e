#pragma once

#include <string>

namespace rgif::tools {

/// Every method with its parameters, or only the one named. Advanced parameters are shown only
/// with `all`.
void print_methods(const std::string& name, bool all);

}  // namespace rgif::tools
