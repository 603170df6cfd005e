#pragma once

#include <opencv2/core.hpp>

#include "analysis/results.hpp"
#include "config/presentation.hpp"
#include "rgif/units.hpp"

namespace rgif::experiments {

/// Labelled pictures side by side, a row for each case, with insets and a colour bar as needed.
/// Empty if there is nothing to show.
cv::Mat draw_panel(const Results& results, const PanelSpec& spec);

}  // namespace rgif::experiments
