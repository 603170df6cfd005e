#pragma once

#include "report/claims.hpp"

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

/// Writes FOLDER/index.html and the pictures beside it. It opens from the disk and loads nothing
/// else. The runs' figures must have been drawn.
void write_html_report(const std::vector<Results>& runs, const std::vector<Verdict>& verdicts,
                       const fs::path& folder);

}  // namespace rgif::experiments
