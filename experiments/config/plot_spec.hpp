#pragma once

#include <opencv2/core.hpp>
#include <optional>
#include <string>
#include <vector>

#include "catalogue/task.hpp"
#include "config/exhibit.hpp"

namespace rgif::experiments {

struct AxisSpec {
  bool log = false;
  std::optional<double> low;  ///< Without one, that end follows the values.
  std::optional<double> high;
  std::string label;  ///< Empty: what it measures.
};

struct PlotSpec : Exhibit {
  std::string kind;  ///< "lines", "bars", "scatter", "trace", "residuals" or "phases"
  std::string x;
  std::string y;
  std::string series;
  bool joins_sweeps =
      false;  ///< The points of one method's grid make a line, and not a series each.
  AxisSpec x_axis;
  AxisSpec y_axis;
  std::optional<cv::Size2d> inches;
  bool labels = false;  ///< At each point: in a scatter plot its name, and else its value.
  std::string key;      ///< "right", "below", "inside" or "none"; empty for whichever fits.

  /// Whether it shows what only a job's record has, and no saved row.
  [[nodiscard]] bool needs_records() const { return kind == "trace" || kind == "residuals"; }
};

/// `exhibit` has what the caller read of the node.
PlotSpec parse_plot(const Yaml& node, Exhibit exhibit, Task task, const std::vector<Fields>& jobs);

inline const Names kPlotKeys{"kind",    "x",       "y",       "series",  "log",    "size",
                             "x_range", "y_range", "x_label", "y_label", "labels", "key"};

}  // namespace rgif::experiments
