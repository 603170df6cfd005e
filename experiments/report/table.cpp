#include "report/table.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cmath>
#include <set>

#include "metrics/quantities.hpp"
#include "report/table_notes.hpp"

namespace rgif::experiments {
namespace {

struct Column {
  std::string title;
  std::string metric;
  std::set<const Row*> rows;
};

/// A field's value as a row's label or a column's title.
std::string heading_of(const std::string& field, const Row& row) {
  const std::string value = row.shown(field);
  if (field == "scene" && row.field("split") == "tuning") return value + " (tuning)";
  return field == "factor" ? value + "x" : value;
}

std::vector<Column> columns_of(const TableSpec& spec, const Rows& rows, const std::string& prefix) {
  std::vector<Column> columns;
  if (spec.columns.empty()) {
    for (const std::string& metric : spec.metrics)
      columns.push_back({prefix + quantity(metric).title, metric, {rows.begin(), rows.end()}});
    return columns;
  }
  for (const auto& [values, members] : group_by(rows, {spec.columns}))
    columns.push_back(
        {prefix + value_label(spec.columns, spec.columns == "factor"
                                                ? values[0]
                                                : heading_of(spec.columns, *members[0])),
         spec.metrics[0],
         {members.begin(), members.end()}});
  return columns;
}

/// The rows with each value over that of the method `label` on the same case.
std::vector<Row> ratios_over(const Results& results, const Rows& rows, const std::string& label) {
  std::map<Fields, const Row*> bases;
  for (const Row* base : results.select(Selection("method", {label})))
    bases.emplace(base->case_fields(), base);
  std::vector<Row> ratios;
  for (const Row* row : rows) {
    Row& ratio = ratios.emplace_back(*row);
    ratio.values.clear();
    const auto base = bases.find(row->case_fields());
    if (base == bases.end()) continue;
    if (ratio.status == "ok") ratio.status = base->second->status;
    for (const auto& [name, value] : base->second->values) {
      if (value != 0 && row->values.contains(name))
        ratio.values[name] = row->values.at(name) / value;
    }
  }
  return ratios;
}

Cell cell_of(Rows rows, const Column& column, const TableSpec& spec, const std::string& timing) {
  std::erase_if(rows, [&](const Row* row) { return !column.rows.contains(row); });
  const auto mean = mean_of(rows, column.metric, spec.geometric);
  if (mean && (!is_time(column.metric) || rows.front()->timed_on() == timing))
    return {(spec.over.empty() ? quantity(column.metric) : Quantity()).text(*mean), mean};
  const auto unfinished =
      std::find_if(rows.begin(), rows.end(), [](const Row* row) { return row->status != "ok"; });
  return {unfinished == rows.end() ? "-" : (*unfinished)->status};
}

/// Rows compete if they differ in their last label alone. Values that print alike tie.
void mark_best(Table& table, std::size_t column, const Quantity& shown) {
  if (shown.better == Quantity::Better::kNeither) return;
  std::map<Names, std::vector<Cell*>> contests;
  for (std::vector<Cell>& row : table.rows) {
    Names leading;
    for (std::size_t i = 0; i + 1 < table.label_columns; ++i) leading.push_back(row[i].text);
    if (row[column].value) contests[leading].push_back(&row[column]);
  }
  for (const auto& [leading, cells] : contests) {
    const auto cost = [&](const Cell* cell) { return shown.cost(cell->value.value_or(0)); };
    const Cell* best =
        *std::min_element(cells.begin(), cells.end(),
                          [&](const Cell* a, const Cell* b) { return cost(a) < cost(b); });
    for (Cell* cell : cells) cell->best = cells.size() > 1 && cell->text == best->text;
  }
}

void add_published(Table& table, const TableSpec& spec, const std::vector<Column>& columns) {
  for (const PublishedRow& published : spec.published) {
    std::vector<Cell> row(table.label_columns);
    row.back().text = published.label + " (" + published.mark + ")";
    for (std::size_t i = 0; i < columns.size(); ++i)
      row.push_back(i < published.values.size() && !std::isnan(published.values[i])
                        ? Cell{number_text(published.values[i]), published.values[i]}
                        : Cell{"-"});
    table.rows.push_back(row);
  }
}

Table make_table(const Results& results, const TableSpec& spec) {
  Rows rows = results.select(spec.where);
  const std::vector<Row> ratios =
      spec.over.empty() ? std::vector<Row>() : ratios_over(results, rows, spec.over);
  for (std::size_t i = 0; i < ratios.size(); ++i) rows[i] = &ratios[i];
  Table table{spec.name,
              spec.title.empty()
                  ? results.presentation.title + ": " + quantity(spec.metrics[0]).title
                  : spec.title,
              {},
              spec.rows.size()};
  std::vector<Column> columns = columns_of(spec, rows, "");
  if (std::any_of(spec.metrics.begin(), spec.metrics.end(), is_time) ||
      std::any_of(spec.beside.begin(), spec.beside.end(), is_time))
    table.timed_on = commonest_timing(rows);
  const Rows untuned = select(rows, Selection("split", {"untuned"}));
  if (!untuned.empty() && untuned.size() < rows.size() && spec.columns != "scene" &&
      !contains(spec.rows, "scene") && columns.size() <= 6) {
    for (Column& column : columns_of(spec, untuned, "untuned "))
      columns.push_back(std::move(column));
    Names scenes;
    for (const auto& group : group_by(untuned, {"scene"})) scenes.push_back(group.first[0]);
    table.notes.push_back(
        fmt::format("Untuned: the mean over {} alone, on which no parameter was tuned here.",
                    fmt::join(scenes, ", ")));
  }
  for (const std::string& metric : spec.beside)
    columns.push_back({quantity(metric).title, metric, {rows.begin(), rows.end()}});
  for (const std::string& field : spec.rows)
    table.header.push_back(field == "variant" ? "method" : field);
  for (const Column& column : columns) table.header.push_back(column.title);
  for (const auto& [values, members] : group_by(rows, spec.rows)) {
    std::vector<Cell>& row = table.rows.emplace_back();
    for (const std::string& field : spec.rows) row.push_back({heading_of(field, *members[0])});
    for (const Column& column : columns)
      row.push_back(cell_of(members, column, spec, table.timed_on));
  }
  for (std::size_t i = 0; i < columns.size(); ++i)
    mark_best(table, table.label_columns + i, quantity(columns[i].metric));
  add_published(table, spec, columns);
  for (std::string& note : table_notes(results, spec, table.timed_on))
    table.notes.push_back(std::move(note));
  return table;
}

}  // namespace

std::vector<Table> make_tables(const Results& results) {
  std::vector<TableSpec> specs = results.presentation.tables;
  if (specs.empty()) {
    const Task task = results.presentation.task;
    TableSpec& spec = specs.emplace_back();
    spec.name = "table";
    spec.metrics = {metrics_of(task).front()};
    spec.rows = results.notes.size() > 1 ? Names{"dataset", "variant"} : Names{"variant"};
    spec.columns = task == Task::kUpsample ? "factor" : "";
  }
  std::vector<Table> tables;
  tables.reserve(specs.size());
  for (const TableSpec& spec : specs) tables.push_back(make_table(results, spec));
  return tables;
}

}  // namespace rgif::experiments
