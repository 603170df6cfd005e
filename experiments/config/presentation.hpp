#pragma once

#include <map>
#include <opencv2/core.hpp>
#include <optional>
#include <string>
#include <vector>

#include "catalogue/task.hpp"
#include "catalogue/text/words.hpp"
#include "catalogue/text/yaml.hpp"
#include "config/job_fields.hpp"
#include "config/selection.hpp"

namespace rgif::experiments {

/// What tables, plots and panels have in common.
struct Exhibit {
  std::string name;  ///< Of its files.
  std::string title;
  Selection where;
  bool timed = false;  ///< It shows a time.
};

struct PublishedRow {
  std::string label;
  std::string source;
  std::string protocol;
  std::string mark = "published";  ///< What kind of figure it is.
  std::vector<double> values;      ///< NaN where there is none.
};

struct TableSpec : Exhibit {
  Names metrics;
  Names rows;
  std::string columns;  ///< A field; empty for one column a metric.
  Names beside;         ///< Metrics in further columns, each a mean over all of that field.
  bool geometric = false;
  std::vector<PublishedRow> published;
  std::string over;  ///< A method's label: each value is divided by its value on the same case.
  std::string note;
  bool untuned = true;  ///< Repeats the columns for the scenes that no search saw.
};

struct PlotSpec : Exhibit {
  std::string kind;  ///< "lines", "bars", "scatter", "trace", "residuals" or "phases"
  std::string x;
  std::string y;
  std::string series;
  bool log_x = false;
  bool log_y = false;
};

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

  /// For each table or plot that shows a time, its jobs.
  [[nodiscard]] std::vector<Selection> timed_jobs() const;
};

/// Given the jobs, it rejects a field, value or method that none of them has.
Presentation parse_presentation(const Yaml& root, const std::string& name,
                                const std::vector<Fields>& jobs = {});

}  // namespace rgif::experiments
