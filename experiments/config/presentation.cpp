#include "config/presentation.hpp"

#include <set>

#include "metrics/quantities.hpp"
#include "rgif/error.hpp"

namespace rgif::experiments {
namespace {

void parse_exhibit(const Yaml& node, Names keys, Exhibit& exhibit) {
  keys.insert(keys.end(), {"name", "title", "where"});
  node.allow(keys);
  exhibit = {node, node["name"].plain_name(), node["title"].text(""), Selection(node["where"])};
  if (contains({"scores", "timings"}, exhibit.name))
    node["name"].fail("this name is taken by the run's own files; choose another");
}

TableSpec parse_table(const Yaml& node, Task task) {
  TableSpec table;
  parse_exhibit(node, {"metric", "rows", "columns", "mean", "published"}, table);
  for (const Yaml& item : node["metric"].some_items())
    table.metrics.push_back(item.choice(quantities_of(task)));
  table.rows = node["rows"].items().empty() ? Names{"variant"} : node["rows"].texts();
  table.columns = node["columns"].text("");
  if (!table.columns.empty() && table.metrics.size() > 1)
    node["columns"].fail("a table has several metrics or a 'columns' field, not both");
  table.geometric = node["mean"].choice({"arithmetic", "geometric"}, "arithmetic") == "geometric";
  for (const Yaml& item : node["published"].items()) {
    item.allow({"label", "source", "values"});
    table.published.push_back({item["label"].text(), item["source"].text(), {}});
    for (const Yaml& value : item["values"].some_items())
      table.published.back().values.push_back(value.number(-1e300, 1e300));
  }
  return table;
}

PlotSpec parse_plot(const Yaml& node, Task task) {
  PlotSpec plot;
  parse_exhibit(node, {"kind", "x", "y", "series", "log"}, plot);
  plot.kind = node["kind"].choice({"lines", "bars", "scatter", "trace", "residuals"}, "lines");
  if (plot.kind == "trace") {
    plot.y = node["y"].choice({"mae", "change", "energy"});
  } else if (plot.kind != "residuals") {
    plot.x = plot.kind == "scatter" ? node["x"].choice(quantities_of(task)) : node["x"].text();
    plot.y = node["y"].choice(quantities_of(task));
  }
  plot.series = node["series"].text("variant");
  const std::string log = node["log"].choice({"x", "y", "xy"}, "");
  plot.log_x = log.starts_with('x');
  plot.log_y = log.ends_with('y');
  return plot;
}

PanelSpec parse_panel(const Yaml& node) {
  PanelSpec panel;
  parse_exhibit(node, {"columns", "zoom", "crop", "per_row", "error_max"}, panel);
  for (const Yaml& item : node["columns"].some_items()) {
    if (item.is_map()) {
      item.allow({"method", "show"});
      panel.columns.push_back(
          {item["method"].text(),
           item["show"].choice({"output", "error", "bandwidth", "data_view", "base"}, "output")});
    } else {
      panel.columns.push_back(contains({"input", "guide", "truth"}, item.text())
                                  ? PanelColumn{"", item.text()}
                                  : PanelColumn{item.text(), "output"});
    }
  }
  for (const auto& [scene, detail] : node["zoom"].entries()) {
    const std::vector<Yaml> numbers = detail.items();
    if (numbers.size() != 3)
      detail.fail("a zoom is [centre x, centre y, width], as fractions of the image");
    panel.zoom[scene] = {numbers[0].number(0, 1), numbers[1].number(0, 1),
                         numbers[2].number(0.001, 1)};
  }
  panel.crop = node["crop"].flag();
  panel.per_row = node["per_row"].integer(1, 32, 0);
  panel.error_max = node["error_max"].number(1e-9, 1e9, panel.error_max);
  return panel;
}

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
    const auto passes = [&](const std::string& known) {
      return Selection(field, {value}).matches({{field, known}});
    };
    const Names known(values_.at(field).begin(), values_.at(field).end());
    if (std::none_of(known.begin(), known.end(), passes))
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

Selection::Selection(const Yaml& where) {
  for (const auto& [field, values] : where.entries()) allowed[field] = values.texts();
}

bool Selection::matches(const Fields& fields) const {
  return std::all_of(allowed.begin(), allowed.end(), [&](const auto& rule) {
    const auto found = fields.find(rule.first);
    return found != fields.end() &&
           std::any_of(rule.second.begin(), rule.second.end(), [&](const std::string& value) {
             const std::string& actual = found->second;
             return value == actual || value + " (approximation)" == actual ||
                    value + " (synthetic)" == actual ||
                    (rule.first == "factor" && value == actual + "x") ||
                    (parse_number(value) && parse_number(value) == parse_number(actual));
           });
  });
}

Presentation parse_presentation(const Yaml& root, const std::string& name) {
  Presentation presentation{task_named(root["task"].choice(task_names(), "upsample")),
                            root["title"].text(name), root["description"].text(""),
                            root["reference"].text("")};
  std::set<std::string> names;
  const auto add = [&](auto& list, auto exhibit, const std::string& folder) {
    if (!names.insert(folder + exhibit.name).second)
      exhibit.node["name"].fail(
          fmt::format("the name '{}' is used twice; rename one", exhibit.name));
    list.push_back(std::move(exhibit));
  };
  for (const Yaml& node : root["tables"].items())
    add(presentation.tables, parse_table(node, presentation.task), "");
  for (const Yaml& node : root["plots"].items())
    add(presentation.plots, parse_plot(node, presentation.task), "figures/");
  for (const Yaml& node : root["panels"].items())
    add(presentation.panels, parse_panel(node), "figures/");
  if (const Yaml viewer = root["viewer"]) {
    viewer.allow({"where"});
    presentation.viewer = {viewer, "viewer", "", Selection(viewer["where"])};
  }
  return presentation;
}

void check_presentation(const Presentation& presentation, const Yaml& root,
                        const std::vector<Fields>& jobs) {
  const KnownFields known(jobs);
  if (!presentation.reference.empty())
    known.require_value(root["reference"], "method", presentation.reference);
  if (presentation.viewer) known.require_matches(*presentation.viewer);
  for (const TableSpec& table : presentation.tables) {
    known.require_matches(table);
    known.require_field(table.node["columns"], table.columns);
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
