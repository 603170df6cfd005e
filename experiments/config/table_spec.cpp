#include "config/table_spec.hpp"

#include <algorithm>
#include <cmath>

#include "metrics/quantities.hpp"
#include "system/escape.hpp"

namespace rgif::experiments {

namespace {

void require_poolable(const Yaml& node, Task task, const TableSpec& table) {
  if (task != Task::kUpsample || node["over"])
    node["mean"].fail("a pooled mean is for the task upsample, and for a table without 'over'");
  for (const std::string& name : table.metrics) {
    if (!quantity(name).has(Quantity::kPixelMean) && !quantity(name).has(Quantity::kPixelRms))
      node["mean"].fail("'" + name +
                        "' is no mean over pixels, and cannot be pooled; move it to 'beside'");
  }
}

}  // namespace

TableSpec parse_table(const Yaml& node, Task task, const std::vector<Fields>& jobs) {
  TableSpec table{parse_exhibit(node,
                                {"metric", "rows", "columns", "beside", "mean", "published", "over",
                                 "note", "untuned", "show", "headers", "notes", "label", "bare"},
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
  const std::string mean = node["mean"].choice({"arithmetic", "geometric", "pooled"}, "arithmetic");
  table.geometric = mean == "geometric";
  table.pooled = mean == "pooled";
  if (table.pooled) require_poolable(node, task, table);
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
  table.show = node["show"].texts();
  for (const auto& [title, shorter] : node["headers"].entries())
    table.headers[title] = shorter.text();
  table.notes = node["notes"].flag(true);
  table.label = node["label"].text("");
  if (!std::ranges::all_of(table.label, may_stand_in_latex_label))
    node["label"].fail("a label has only letters, digits and the signs - _ : .");
  table.bare = node["bare"].flag();
  return table;
}

}  // namespace rgif::experiments
