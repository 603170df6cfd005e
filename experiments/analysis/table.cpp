#include "analysis/table.hpp"

#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <functional>
#include <map>
#include <set>
#include <utility>

#include "analysis/labels.hpp"
#include "analysis/marks.hpp"
#include "analysis/row.hpp"
#include "analysis/table_notes.hpp"
#include "config/job_fields.hpp"
#include "config/presentation.hpp"
#include "config/selection.hpp"
#include "metrics/quantities.hpp"
#include "rgif/error.hpp"
#include "system/escape.hpp"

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
      columns.push_back({prefix + quantity(metric).title(), metric, {rows.begin(), rows.end()}});
    return columns;
  }
  for (const auto& [values, members] : group_by(rows, {spec.columns})) {
    const std::string heading =
        spec.columns == "factor" ? values[0] : heading_of(spec.columns, *members[0]);
    columns.push_back({prefix + value_label(spec.columns, heading),
                       spec.metrics[0],
                       {members.begin(), members.end()}});
  }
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
    ratio.marks |= base->second->marks;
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
  const auto mean = spec.pooled && contains(spec.metrics, column.metric)
                        ? pooled_mean_of(rows, column.metric)
                        : mean_of(rows, column.metric, spec.geometric);
  if (mean && (!is_time(column.metric) || rows.front()->timed_as(timing)))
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
    const Cell* best = std::ranges::min(cells, {}, cost);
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

/// Applies `show` and `headers`.
void choose_columns(Table& table, const TableSpec& spec) {
  const Names titles = table.header;
  const auto place_of = [&](const std::string& title, std::size_t first) -> std::size_t {
    const Names known(titles.begin() + static_cast<std::ptrdiff_t>(first), titles.end());
    if (!contains(known, title))
      reject("the table {} has no column '{}'; {}", spec.name, title, suggestion(title, known));
    return first + (std::ranges::find(known, title) - known.begin());
  };
  for (const auto& [title, shorter] : spec.headers) table.header[place_of(title, 0)] = shorter;
  const auto keep_shown = [&](auto& line) {
    const auto whole = line;
    line.resize(table.label_columns);
    for (const std::string& title : spec.show)
      line.push_back(whole[place_of(title, table.label_columns)]);
  };
  if (spec.show.empty()) return;
  keep_shown(table.header);
  for (std::vector<Cell>& row : table.rows) keep_shown(row);
}

/// `marks` are those of the measured rows, which come before the published ones.
void add_marks(Table& table, const std::vector<Marks>& marks) {
  Marks all;
  for (const Marks& own : marks) all |= own;
  if (!all.any()) return;
  table.header.emplace_back("mark");
  for (std::size_t i = 0; i < table.rows.size(); ++i)
    table.rows[i].push_back({i < marks.size() ? marks[i].text() : ""});
  for (const std::string& sentence : all.explanations()) table.notes.push_back(sentence);
}

Table make_table(const Results& results, const TableSpec& spec) {
  Rows rows = results.select(spec.where);
  const std::vector<Row> ratios =
      spec.over.empty() ? std::vector<Row>() : ratios_over(results, rows, spec.over);
  for (std::size_t i = 0; i < ratios.size(); ++i) rows[i] = &ratios[i];
  Table table{.name = spec.name, .title = spec.title, .label_columns = spec.rows.size()};
  if (spec.title.empty())
    table.title = results.presentation.title + ": " + quantity(spec.metrics[0]).title();
  std::vector<Column> columns = columns_of(spec, rows, "");
  if (spec.timed) table.timed_on = commonest_timing(rows);
  const Rows untuned = select(rows, Selection("split", {"untuned"}));
  if (spec.untuned && !untuned.empty() && untuned.size() < rows.size() && spec.columns != "scene" &&
      !contains(spec.rows, "scene") && columns.size() <= 6) {
    for (Column& column : columns_of(spec, untuned, "untuned "))
      columns.push_back(std::move(column));
    table.notes.push_back(
        fmt::format("Untuned: the mean over {} alone, on which no parameter was tuned here.",
                    fmt::join(values_of(untuned, "scene"), ", ")));
  }
  Names beside = spec.beside;
  const auto shows = [&](const char* name) {
    return contains(spec.metrics, name) || contains(beside, name);
  };
  if (shows("seconds") && !shows("seconds_spread") && mean_of(rows, "repeats"))
    beside.emplace_back("seconds_spread");
  const auto loads = [](const Row* row) { return row->values.contains("load_seconds"); };
  if (shows("seconds") && !shows("load_seconds") && std::ranges::any_of(rows, loads))
    beside.emplace_back("load_seconds");
  for (const std::string& metric : beside)
    columns.push_back({quantity(metric).title(), metric, {rows.begin(), rows.end()}});
  for (const std::string& field : spec.rows)
    table.header.push_back(field == "variant" ? "method" : field);
  for (const Column& column : columns) table.header.push_back(column.title);
  std::vector<Marks> marks;
  for (const auto& [values, members] : group_by(rows, spec.rows)) {
    marks.push_back(marks_of(members));
    std::vector<Cell>& row = table.rows.emplace_back();
    for (const std::string& field : spec.rows) row.push_back({heading_of(field, *members[0])});
    for (const Column& column : columns)
      row.push_back(cell_of(members, column, spec, table.timed_on));
  }
  for (std::size_t i = 0; i < columns.size(); ++i)
    mark_best(table, table.label_columns + i, quantity(columns[i].metric));
  add_published(table, spec, columns);
  choose_columns(table, spec);
  add_marks(table, marks);
  add_notes(table, results, spec);
  if (!spec.notes) table.notes.clear();
  table.label = spec.label.empty() ? "tab:" + results.name + "-" + spec.name : spec.label;
  std::ranges::replace_if(table.label, std::not_fn(may_stand_in_latex_label), '-');
  table.bare = spec.bare;
  return table;
}

}  // namespace

std::vector<Table> make_tables(const Results& results) {
  const std::vector<TableSpec>& specs = results.presentation.tables;
  std::vector<Table> tables;
  tables.reserve(specs.size());
  for (const TableSpec& spec : specs) tables.push_back(make_table(results, spec));
  return tables;
}

}  // namespace rgif::experiments
