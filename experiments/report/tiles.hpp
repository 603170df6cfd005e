#pragma once

#include <vector>

#include "analysis/results.hpp"
#include "analysis/row.hpp"
#include "config/view.hpp"
#include "report/sheet.hpp"

namespace rgif::experiments {

/// One of a job's images: whole, its detail, or the one above the other. Empty if the job has no
/// such image. Adds its colour bar to `bars`, unless that is there.
std::vector<Tile> tiles_of(const Results& results, const Row& row, const View& view,
                           std::vector<ColourBar>& bars);

}  // namespace rgif::experiments
