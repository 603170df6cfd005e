#pragma once

#include "analysis/table.hpp"

namespace rgif::experiments {

/// The paper's table of parameters, as the library's presets have them.
Table preset_table();

}  // namespace rgif::experiments
