#pragma once

#include "catalogue/text/words.hpp"
#include "io/output_guard.hpp"

namespace rgif::tools {

/// Fetches every file of the manifests; of all bundled ones if none is named.
void fetch_datasets(const Names& sources, Overwrite overwrite);

}  // namespace rgif::tools
