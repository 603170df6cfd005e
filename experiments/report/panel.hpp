#pragma once

#include "analysis/results.hpp"
#include "config/presentation.hpp"
#include "report/sheet.hpp"

namespace rgif::experiments {

/// Labelled pictures side by side, a row for each case. It has no rows if there is nothing to show.
Sheet panel_sheet(const Results& results, const PanelSpec& spec);

}  // namespace rgif::experiments
