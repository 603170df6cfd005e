#pragma once

#include <map>
#include <opencv2/core.hpp>
#include <optional>
#include <string>
#include <vector>

#include "catalogue/task.hpp"
#include "catalogue/text/words.hpp"
#include "catalogue/text/yaml.hpp"
#include "config/exhibit.hpp"
#include "config/job_fields.hpp"
#include "config/plot_spec.hpp"
#include "config/selection.hpp"
#include "config/table_spec.hpp"

namespace rgif::experiments {

struct PanelColumn {
  std::string method;  ///< Empty for the case's own images.
  /// "input", "guide", "truth"; "output", "error", "bandwidth", "data_view", "base"
  std::string show;
};

struct PanelSpec : Exhibit {
  std::vector<PanelColumn> columns;
  /// By scene: the centre and the width of a detail, as fractions of the image.
  std::map<std::string, cv::Vec3d> zoom;
  bool crop = false;  ///< Show the detail alone, not as an inset.
  int per_row = 0;
  double error_max = 10;
  bool shaded = false;  ///< Depth as a lit surface, not in false colour.
  std::string metric;   ///< In its captions.
};

/// How to show an experiment's results.
struct Presentation {
  Task task = Task::kUpsample;
  std::string title;
  std::string description;
  std::string reference;          ///< The method that `distance` is measured from.
  std::vector<TableSpec> tables;  ///< The config's or, if it has none, one of the chief metric.
  std::vector<PlotSpec> plots;
  std::vector<PanelSpec> panels;
  std::optional<Selection> viewer;
  std::string chief_metric;  ///< The first that a table shows, or else the task's.

  /// For each table or plot that shows a time, its jobs.
  [[nodiscard]] std::vector<Selection> timed_jobs() const;
};

/// Given the jobs, it rejects a field, value or method that none of them has.
Presentation parse_presentation(const Yaml& root, const std::string& name,
                                const std::vector<Fields>& jobs = {});

}  // namespace rgif::experiments
