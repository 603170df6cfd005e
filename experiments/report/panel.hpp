#pragma once

#include "report/results.hpp"

namespace rgif::experiments {

/// DIR/figures for generated scenes; DIR/pictures for all others, which may not be ours to publish.
fs::path panel_path(const Results& results, const PanelSpec& spec);

/// Labelled pictures side by side, a row for each case, with insets and a colour bar as needed.
/// Empty if there is nothing to show.
cv::Mat draw_panel(const Results& results, const PanelSpec& spec);

}  // namespace rgif::experiments
