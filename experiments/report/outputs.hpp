#pragma once

#include "report/results.hpp"

namespace rgif::experiments {

/// Writes scores.csv, timings.csv, environment.json, and each table as CSV, Markdown and LaTeX.
/// Returns the tables as text for a terminal.
std::string write_tables(const Results& results);

struct Figures {
  std::vector<fs::path> written;  ///< The PNG files.
  Names untouched;  ///< Figures that need images or records which only a run of every job gives.
};

/// Writes the plots and panels.
Figures write_figures(const Results& results);

}  // namespace rgif::experiments
