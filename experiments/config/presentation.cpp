#include "config/presentation.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <set>
#include <utility>

#include "config/located.hpp"
#include "metrics/quantities.hpp"

namespace rgif::experiments {
namespace {

using Jobs = std::vector<Fields>;

std::string parse_field(const Yaml& node, const Jobs& jobs) {
  if (!node.text().empty()) located(node, [&] { require_known(jobs, node.text()); });
  return node.text();
}

std::string parse_label(const Yaml& node, const Jobs& jobs) {
  if (!node.text().empty()) located(node, [&] { require_known(jobs, "method", {node.text()}); });
  return node.text();
}

Selection parse_where(const Yaml& node, const Jobs& jobs) {
  Selection where(node);
  for (const auto& rule : where.allowed)
    located(node[rule.first], [&] { require_known(jobs, rule.first, rule.second); });
  if (!jobs.empty() && !where.matches_any(jobs))
    node.fail("no job has all of these values at once");
  return where;
}

Exhibit parse_exhibit(const Yaml& node, Names keys, const Jobs& jobs) {
  keys.insert(keys.end(), {"name", "title", "where"});
  node.allow(keys);
  if (contains({"scores", "timings"}, node["name"].plain_name()))
    node["name"].fail("this name is taken by the run's own files; choose another");
  return {node["name"].text(), node["title"].text(""), parse_where(node["where"], jobs)};
}

TableSpec parse_table(const Yaml& node, Task task, const Jobs& jobs) {
  TableSpec table{parse_exhibit(
      node, {"metric", "rows", "columns", "beside", "mean", "published", "over", "note", "untuned"},
      jobs)};
  for (const Yaml& item : node["metric"].some_items())
    table.metrics.push_back(item.choice(quantities_of(task)));
  for (const Yaml& item : node["rows"].items()) table.rows.push_back(parse_field(item, jobs));
  if (table.rows.empty()) table.rows = {"variant"};
  if (node["columns"]) table.columns = parse_field(node["columns"], jobs);
  if (!table.columns.empty() && table.metrics.size() > 1)
    node["columns"].fail("a table has several metrics or a 'columns' field, not both");
  for (const Yaml& item : node["beside"].items())
    table.beside.push_back(item.choice(quantities_of(task)));
  table.timed =
      std::ranges::any_of(table.metrics, is_time) || std::ranges::any_of(table.beside, is_time);
  table.geometric = node["mean"].choice({"arithmetic", "geometric"}, "arithmetic") == "geometric";
  table.note = node["note"].text("");
  table.untuned = node["untuned"].flag(true);
  if (node["over"]) table.over = parse_label(node["over"], jobs);
  for (const Yaml& item : node["published"].items()) {
    item.allow({"label", "source", "protocol", "values", "mark"});
    PublishedRow row{item["label"].text(), item["source"].text(), item["protocol"].text(""),
                     item["mark"].text("published")};
    for (const Yaml& value : item["values"].some_items())
      row.values.push_back(value.text() == "-" ? NAN : value.number(-1e300, 1e300));
    table.published.push_back(row);
  }
  return table;
}

PlotSpec parse_plot(const Yaml& node, Task task, const Jobs& jobs) {
  PlotSpec plot{parse_exhibit(node, {"kind", "x", "y", "series", "log"}, jobs)};
  plot.kind =
      node["kind"].choice({"lines", "bars", "scatter", "trace", "residuals", "phases"}, "lines");
  if (plot.kind == "trace") {
    plot.y = node["y"].choice({"mae", "change", "energy"});
    if (node["x"].text("") == "seconds") plot.x = "seconds";  // Else the steps are counted.
  } else if (plot.kind == "phases") {
    for (const char* key : {"y", "series", "log"}) {
      if (node[key]) node[key].fail(fmt::format("a plot of phases has no '{}'; remove it", key));
    }
    plot.x = node["x"] ? parse_field(node["x"], jobs) : "variant";
    plot.y = "seconds";
  } else if (plot.kind != "residuals") {
    plot.x = plot.kind == "scatter" ? node["x"].choice(quantities_of(task))
                                    : parse_field(node["x"], jobs);
    plot.y = node["y"].choice(quantities_of(task));
  }
  plot.timed = is_time(plot.x) || is_time(plot.y);
  plot.series = node["series"] ? parse_field(node["series"], jobs) : "variant";
  const std::string log = node["log"].choice({"x", "y", "xy"}, "");
  plot.log_x = log.starts_with('x');
  plot.log_y = log.ends_with('y');
  return plot;
}

PanelSpec parse_panel(const Yaml& node, const Jobs& jobs) {
  PanelSpec panel{
      parse_exhibit(node, {"columns", "zoom", "crop", "per_row", "error_max", "shaded"}, jobs)};
  for (const Yaml& item : node["columns"].some_items()) {
    if (item.is_map()) {
      item.allow({"method", "show"});
      const Names kinds{"output", "error", "bandwidth", "data_view", "base"};
      panel.columns.push_back(
          {parse_label(item["method"], jobs), item["show"].choice(kinds, "output")});
    } else if (contains({"input", "guide", "truth"}, item.text())) {
      panel.columns.push_back({"", item.text()});
    } else {
      panel.columns.push_back({parse_label(item, jobs), "output"});
    }
  }
  for (const auto& [scene, detail] : node["zoom"].entries()) {
    const std::vector<Yaml> numbers = detail.items();
    if (numbers.size() != 3)
      detail.fail("a zoom is [centre x, centre y, width], as fractions of the image");
    panel.zoom[scene] = {numbers[0].number(0, 1), numbers[1].number(0, 1),
                         numbers[2].number(0.001, 1)};
  }
  located(node["zoom"], [&] { require_known(jobs, "scene", keys_of(panel.zoom)); });
  panel.crop = node["crop"].flag();
  panel.shaded = node["shaded"].flag();
  panel.per_row = node["per_row"].integer(1, 32, 0);
  panel.error_max = node["error_max"].number(1e-9, 1e9, panel.error_max);
  return panel;
}

TableSpec usual_table(Task task, bool several_datasets) {
  TableSpec table;
  table.name = "table";
  table.metrics = {metrics_of(task).front()};
  table.rows = several_datasets ? Names{"dataset", "variant"} : Names{"variant"};
  table.columns = task == Task::kUpsample ? "factor" : "";
  return table;
}

}  // namespace

std::vector<Selection> Presentation::timed_jobs() const {
  std::vector<Selection> selections;
  for (const TableSpec& table : tables) {
    if (table.timed) selections.push_back(table.where);
  }
  for (const PlotSpec& plot : plots) {
    if (plot.timed) selections.push_back(plot.where);
  }
  return selections;
}

Presentation parse_presentation(const Yaml& root, const std::string& name, const Jobs& jobs) {
  const Task task = task_named(root["task"].choice(task_names(), "upsample"));
  Presentation presentation{task, root["title"].text(name), root["description"].text("")};
  if (root["reference"]) presentation.reference = parse_label(root["reference"], jobs);
  std::set<std::string> names;
  const auto add = [&](auto& list, const Yaml& node, auto exhibit, const std::string& folder) {
    if (!names.insert(folder + exhibit.name).second)
      node["name"].fail(fmt::format("the name '{}' is used twice; rename one", exhibit.name));
    list.push_back(std::move(exhibit));
  };
  for (const Yaml& node : root["tables"].items())
    add(presentation.tables, node, parse_table(node, task, jobs), "");
  if (presentation.tables.empty())
    presentation.tables = {usual_table(task, root["datasets"].items().size() > 1)};
  for (const Yaml& node : root["plots"].items())
    add(presentation.plots, node, parse_plot(node, task, jobs), "figures/");
  for (const Yaml& node : root["panels"].items())
    add(presentation.panels, node, parse_panel(node, jobs), "figures/");
  root["viewer"].allow({"where"});
  if (root["viewer"]) presentation.viewer = parse_where(root["viewer"]["where"], jobs);
  return presentation;
}

}  // namespace rgif::experiments
