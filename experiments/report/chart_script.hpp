#pragma once

#include <opencv2/core.hpp>
#include <string>

#include "analysis/chart.hpp"
#include "config/plot_spec.hpp"

namespace rgif::experiments {

/// The size of a plot and of its letters, in points.
struct Page {
  cv::Size2d size;
  double letters = 0;
};

/// That of a plot in a file of its own.
Page own_page(const Chart& chart, const PlotSpec& spec);

/// Gnuplot's commands that draw the chart, once the terminal is set. They take the variable
/// `marker` for that terminal's size of a marker, and `pen` for its width of a line.
std::string chart_script(const Chart& chart, const PlotSpec& spec, const Page& page);

/// A user's text as a string of gnuplot's, in letters that some font has.
std::string plot_text(const std::string& text);

}  // namespace rgif::experiments
