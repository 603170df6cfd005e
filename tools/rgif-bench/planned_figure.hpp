#pragma once

#include <string>
#include <vector>

#include "analysis/results.hpp"
#include "config/figure_spec.hpp"
#include "io/output_guard.hpp"
#include "runner/plan.hpp"
#include "runner/run.hpp"

namespace rgif::tools {

/// A figure's experiments, of whose jobs only those that it shows are selected.
struct PlannedFigure {
  PlannedFigure(const std::string& file_or_name, const experiments::RunOptions& options);
  PlannedFigure(const PlannedFigure&) = delete;  // The plans point into the file.
  PlannedFigure& operator=(const PlannedFigure&) = delete;

  void show_inputs(OutputGuard& guard) const;
  /// Runs the jobs into the store, or lists them in a dry run. Returns the number that failed.
  int run(const experiments::RunOptions& options);
  [[nodiscard]] std::vector<experiments::Results> results(
      const experiments::RunOptions& options) const;

  experiments::FigureFile file;
  std::vector<experiments::Plan> plans;
  experiments::FigureSpec spec;
};

}  // namespace rgif::tools
