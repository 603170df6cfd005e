#pragma once

#include <map>
#include <string>

#include "analysis/chart.hpp"
#include "config/plot_spec.hpp"
#include "report/chart_script.hpp"
#include "system/folders.hpp"

namespace rgif::experiments {

/// The bytes of the chart's files, by extension: ".pdf", ".png" and ".svg". It must have a series.
std::map<std::string, std::string> draw_chart(const Chart& chart, const PlotSpec& spec);
/// The SVG alone, for a place in a larger figure.
std::string chart_svg(const Chart& chart, const PlotSpec& spec, const Page& page);

/// Runs commands that write plot.svg, and returns that.
std::string svg_from_script(const std::string& script);

bool is_gnuplot_svg(const fs::path& file);

}  // namespace rgif::experiments
