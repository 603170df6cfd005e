#pragma once

#include "report/plot.hpp"

namespace rgif::experiments {

/// Writes FOLDER/NAME.pdf, .svg and .png. A chart without points writes nothing.
void draw_chart(const Chart& chart, const PlotSpec& spec, const fs::path& folder);

}  // namespace rgif::experiments
