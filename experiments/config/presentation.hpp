#pragma once

#include <opencv2/core.hpp>

#include "catalogue/parameters.hpp"
#include "catalogue/task.hpp"
#include "text/job_fields.hpp"
#include "text/yaml.hpp"

namespace rgif::experiments {

/// A `where:` map: for each field, the values that pass.
struct Selection {
  Selection() = default;
  explicit Selection(const Yaml& where);
  Selection(const std::string& field, const Names& values) : allowed{{field, values}} {}
  [[nodiscard]] bool matches(const Fields& fields) const;

  std::map<std::string, Names> allowed;
};

/// What tables, plots and panels have in common.
struct Exhibit {
  Yaml node;
  std::string name;  ///< Of its files.
  std::string title;
  Selection where;
};

struct PublishedRow {
  std::string label;
  std::string source;
  std::vector<double> values;  ///< NaN where there is none.
  std::string protocol;
  std::string mark = "published";  ///< What kind of figure it is.
};

struct TableSpec : Exhibit {
  Names metrics;
  Names rows;
  std::string columns;  ///< A field; empty for one column a metric.
  Names beside;         ///< Metrics in further columns, each a mean over all of that field.
  bool geometric = false;
  std::vector<PublishedRow> published;
  std::string over;  ///< A method's label: each value is divided by its value on the same case.
};

struct PlotSpec : Exhibit {
  std::string kind;  ///< "lines", "bars", "scatter", "trace" or "residuals"
  std::string x;
  std::string y;
  std::string series;
  bool log_x = false;
  bool log_y = false;
};

struct PanelColumn {
  std::string method;  ///< Empty for the case's own images.
  std::string
      show;  ///< "input", "guide", "truth"; "output", "error", "bandwidth", "data_view", "base"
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
  std::string reference;  ///< The method that `distance` is measured from.
  std::vector<TableSpec> tables;
  std::vector<PlotSpec> plots;
  std::vector<PanelSpec> panels;
  std::optional<Exhibit> viewer;
};

/// Whether the quantity depends on the machine and the thread count.
bool is_time(const std::string& quantity);

/// Whether a table or a plot shows this job's time.
bool shows_time(const Presentation& presentation, const Fields& job);

Presentation parse_presentation(const Yaml& root, const std::string& name);

}  // namespace rgif::experiments
