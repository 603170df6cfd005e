#pragma once

#include <map>
#include <string>

#include "analysis/chart.hpp"
#include "config/presentation.hpp"
#include "system/folders.hpp"

namespace rgif::experiments {

/// The bytes of the chart's files, by extension: ".pdf", ".png" and ".svg". It must have a series.
std::map<std::string, std::string> draw_chart(const Chart& chart, const PlotSpec& spec);

bool is_gnuplot_svg(const fs::path& file);

}  // namespace rgif::experiments
