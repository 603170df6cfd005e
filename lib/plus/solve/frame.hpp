#pragma once

#include <optional>

#include "plus/solve/workspace.hpp"
#include "rgif/plus.hpp"
#include "rgif/prepare.hpp"

namespace rgif::plus {

/// All of `rgif-plus` for one frame: it picks the rows and the layers, checks the memory, and
/// solves each layer. `workspace` is made anew unless it has the frame's shape.
PlusResult solve_frame(const Prepared& input, const PlusOptions& options,
                       std::optional<Workspace>& workspace);

}  // namespace rgif::plus
