#pragma once

#include "report/results.hpp"

namespace rgif::experiments {

/// Writes scores.csv, timings.csv, environment.json, and each table as CSV, Markdown and LaTeX.
/// Returns the tables as text for a terminal.
std::string write_tables(const Results& results);

/// Writes the plots and panels, and returns the PNG files.
std::vector<fs::path> write_figures(const Results& results);

}  // namespace rgif::experiments
