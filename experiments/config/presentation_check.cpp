#include "config/presentation_check.hpp"

#include <fmt/format.h>

#include <set>

namespace rgif::experiments {
namespace {

/// The values that the jobs have in each field.
class KnownFields {
 public:
  explicit KnownFields(const std::vector<Fields>& jobs) : jobs_(jobs) {
    for (const Fields& job : jobs) {
      for (const auto& [field, value] : job) values_[field].insert(value);
    }
  }

  void require_field(const Yaml& node, const std::string& field) const {
    if (!field.empty() && !values_.contains(field))
      node.fail(
          fmt::format("no job has a field '{}'; {}", field, suggestion(field, keys_of(values_))));
  }

  void require_value(const Yaml& node, const std::string& field, const std::string& value) const {
    require_field(node, field);
    const Selection wanted(field, {value});
    const Names known(values_.at(field).begin(), values_.at(field).end());
    if (std::none_of(jobs_.begin(), jobs_.end(),
                     [&](const Fields& job) { return wanted.matches(job); }))
      node.fail(fmt::format("no job has {} '{}'; {}", field, value, suggestion(value, known)));
  }

  void require_matches(const Exhibit& exhibit) const {
    for (const auto& [field, values] : exhibit.where.allowed) {
      for (const std::string& value : values)
        require_value(exhibit.node["where"][field], field, value);
    }
    if (std::none_of(jobs_.begin(), jobs_.end(),
                     [&](const Fields& job) { return exhibit.where.matches(job); }))
      exhibit.node["where"].fail("no job has all of these values at once");
  }

 private:
  const std::vector<Fields>& jobs_;
  std::map<std::string, std::set<std::string>> values_;
};

}  // namespace

void check_presentation(const Presentation& presentation, const Yaml& root,
                        const std::vector<Fields>& jobs) {
  const KnownFields known(jobs);
  if (!presentation.reference.empty())
    known.require_value(root["reference"], "method", presentation.reference);
  if (presentation.viewer) known.require_matches(*presentation.viewer);
  for (const TableSpec& table : presentation.tables) {
    known.require_matches(table);
    known.require_field(table.node["columns"], table.columns);
    if (!table.over.empty()) known.require_value(table.node["over"], "method", table.over);
    for (const std::string& field : table.rows) known.require_field(table.node["rows"], field);
  }
  for (const PlotSpec& plot : presentation.plots) {
    known.require_matches(plot);
    known.require_field(plot.node["series"], plot.series);
    if (plot.kind != "scatter") known.require_field(plot.node["x"], plot.x);
  }
  for (const PanelSpec& panel : presentation.panels) {
    known.require_matches(panel);
    for (const auto& detail : panel.zoom)
      known.require_value(panel.node["zoom"], "scene", detail.first);
    for (const PanelColumn& column : panel.columns) {
      if (!column.method.empty())
        known.require_value(panel.node["columns"], "method", column.method);
    }
  }
}

}  // namespace rgif::experiments
