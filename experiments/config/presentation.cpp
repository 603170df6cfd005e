#include "config/presentation.hpp"

#include <cmath>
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
  parse_exhibit(node, {"metric", "rows", "columns", "beside", "mean", "published", "over"}, table);
  for (const Yaml& item : node["metric"].some_items())
    table.metrics.push_back(item.choice(quantities_of(task)));
  table.rows = node["rows"].items().empty() ? Names{"variant"} : node["rows"].texts();
  table.columns = node["columns"].text("");
  if (!table.columns.empty() && table.metrics.size() > 1)
    node["columns"].fail("a table has several metrics or a 'columns' field, not both");
  for (const Yaml& item : node["beside"].items())
    table.beside.push_back(item.choice(quantities_of(task)));
  table.geometric = node["mean"].choice({"arithmetic", "geometric"}, "arithmetic") == "geometric";
  table.over = node["over"].text("");
  for (const Yaml& item : node["published"].items()) {
    item.allow({"label", "source", "protocol", "values", "mark"});
    table.published.push_back({item["label"].text(),
                               item["source"].text(),
                               {},
                               item["protocol"].text(""),
                               item["mark"].text("published")});
    for (const Yaml& value : item["values"].some_items())
      table.published.back().values.push_back(value.text() == "-" ? NAN
                                                                  : value.number(-1e300, 1e300));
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
  parse_exhibit(node, {"columns", "zoom", "crop", "per_row", "error_max", "shaded"}, panel);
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
  panel.shaded = node["shaded"].flag();
  panel.per_row = node["per_row"].integer(1, 32, 0);
  panel.error_max = node["error_max"].number(1e-9, 1e9, panel.error_max);
  return panel;
}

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
             return value == actual || value == shown_value(fields, rule.first) ||
                    value + " (synthetic)" == actual ||
                    (rule.first == "factor" && value == actual + "x") ||
                    (parse_number(value) && parse_number(value) == parse_number(actual));
           });
  });
}

bool is_time(const std::string& quantity) {
  return contains({"seconds", "set_up_seconds", "solve_seconds"}, quantity);
}

bool shows_time(const Presentation& presentation, const Fields& job) {
  const auto shows = [&](const Exhibit& exhibit, const Names& quantities) {
    return std::any_of(quantities.begin(), quantities.end(), is_time) && exhibit.where.matches(job);
  };
  return std::any_of(presentation.tables.begin(), presentation.tables.end(),
                     [&](const TableSpec& table) {
                       return shows(table, table.metrics) || shows(table, table.beside);
                     }) ||
         std::any_of(presentation.plots.begin(), presentation.plots.end(),
                     [&](const PlotSpec& plot) {
                       return shows(plot, {plot.x, plot.y});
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

}  // namespace rgif::experiments
