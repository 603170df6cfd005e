#include "config/presentation.hpp"

#include <fmt/format.h>

#include <set>
#include <utility>

#include "config/located.hpp"
#include "metrics/quantities.hpp"

namespace rgif::experiments {
namespace {

using Jobs = std::vector<Fields>;

PanelSpec parse_panel(const Yaml& node, const Presentation& shown, const Jobs& jobs) {
  PanelSpec panel{parse_exhibit(
      node, {"columns", "zoom", "crop", "per_row", "error_max", "shaded", "metric"}, jobs)};
  for (const Yaml& item : node["columns"].some_items()) {
    if (item.is_map()) {
      item.allow({"method", "show"});
      panel.columns.push_back(
          {parse_label(item["method"], jobs), item["show"].choice(kResultPictures, "output")});
    } else if (contains(kCasePictures, item.text())) {
      panel.columns.push_back({"", item.text()});
    } else {
      panel.columns.push_back({parse_label(item, jobs), "output"});
    }
  }
  for (const auto& [scene, detail] : node["zoom"].entries()) panel.zoom[scene] = parse_zoom(detail);
  located(node["zoom"], [&] { require_known(jobs, "scene", keys_of(panel.zoom)); });
  panel.crop = node["crop"].flag();
  panel.shaded = node["shaded"].flag();
  panel.per_row = node["per_row"].integer(1, 32, 0);
  panel.error_max = node["error_max"].number(1e-9, 1e9, panel.error_max);
  panel.metric = node["metric"].choice(metrics_of(shown.task), shown.chief_metric);
  return panel;
}

std::string first_metric(const std::vector<TableSpec>& tables, Task task) {
  const Names metrics = metrics_of(task);
  for (const TableSpec& table : tables) {
    for (const std::string& name : table.metrics) {
      if (contains(metrics, name)) return name;
    }
  }
  return metrics.front();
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
  presentation.chief_metric = first_metric(presentation.tables, task);
  for (const Yaml& node : root["plots"].items())
    add(presentation.plots, node,
        parse_plot(node, parse_exhibit(node, kPlotKeys, jobs), task, jobs), "figures/");
  for (const Yaml& node : root["panels"].items())
    add(presentation.panels, node, parse_panel(node, presentation, jobs), "figures/");
  root["viewer"].allow({"where"});
  if (root["viewer"]) presentation.viewer = parse_where(root["viewer"]["where"], jobs);
  return presentation;
}

}  // namespace rgif::experiments
