#pragma once

#include <string>
#include <vector>

#include "analysis/results.hpp"
#include "analysis/saved_rows.hpp"
#include "catalogue/text/words.hpp"
#include "io/output_guard.hpp"
#include "report/figure.hpp"
#include "report/run_files.hpp"
#include "store/run_index.hpp"
#include "system/folders.hpp"

namespace rgif::experiments {

/// What became of a run's figures.
struct FigureNews {
  std::vector<fs::path> written;  ///< The PNG files.
  /// Those that need images or traces which the store lacks, each with what was done to it.
  Names not_redrawn;
};

/// Writes a run's saved rows, tables and figures. The caller holds the folder's lock.
class RunFolder {
 public:
  /// Reads the saved rows, and shows the guard every file that this run may write or remove.
  /// Changes nothing. `overwrite` is the guard's leave to replace files that are not ours.
  RunFolder(const fs::path& folder, const RunIndex& index, OutputGuard& guard, bool overwrite);

  [[nodiscard]] const SavedRows& saved() const { return saved_; }

  /// Saves what was read and recognised in an earlier release's folder. That goes before a new
  /// run.json, since it rests on the old one.
  void take_over() const;

  /// Writes the saved rows, scores.csv, timings.csv, environment.json, and each table as CSV,
  /// Markdown and LaTeX, and removes any other table. Returns the tables as text for a terminal.
  std::string write_tables(const Results& results);
  /// Writes the plots and panels, and removes any that is no longer of these results.
  FigureNews write_figures(const Results& results);

 private:
  void write_figure(const Figure& figure, const Results& results, FigureNews& news);
  void carry_figure(const Figure& figure, const Results& results, FigureNews& news);

  SavedRows saved_;
  RunFiles files_;
};

}  // namespace rgif::experiments
