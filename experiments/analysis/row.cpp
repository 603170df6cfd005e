#include "analysis/row.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <map>

#include "metrics/quantities.hpp"
#include "system/environment.hpp"

namespace rgif::experiments {

std::string Row::field(const std::string& name) const {
  return job.fields.contains(name) ? job.fields.at(name) : "";
}

std::string Row::shown(const std::string& name) const { return shown_value(job.fields, name); }

std::string Row::timed_on() const {
  return values.contains("seconds") ? timing_conditions(machine, threads) : "";
}

bool Row::timed_as(const std::string& conditions) const {
  return values.contains("seconds") &&
         meets_conditions(machine, threads, job.fields.contains("threads"), conditions);
}

Fields Row::case_fields() const { return case_fields_of(job.fields); }

Rows select(const Rows& rows, const Selection& where) {
  Rows chosen = rows;
  std::erase_if(chosen, [&](const Row* row) { return !where.matches(row->job.fields); });
  return chosen;
}

std::vector<std::pair<Names, Rows>> group_by(const Rows& rows, const Names& fields) {
  std::vector<std::pair<Names, Rows>> groups;
  std::map<Names, std::size_t> places;
  for (const Row* row : rows) {
    Names values;
    for (const std::string& field : fields) {
      if (row->job.fields.contains(field)) values.push_back(row->field(field));
    }
    if (values.size() < fields.size()) continue;
    const auto [place, added] = places.emplace(values, groups.size());
    if (added) groups.emplace_back(values, Rows());
    groups[place->second].second.push_back(row);
  }
  return groups;
}

Names values_of(const Rows& rows, const std::string& field) {
  Names values;
  for (const auto& group : group_by(rows, {field})) values.push_back(group.first[0]);
  return values;
}

std::optional<double> mean_of(const Rows& rows, const std::string& quantity, bool geometric) {
  std::vector<double> values;
  for (const Row* row : rows) {
    if (row->status != "ok") return std::nullopt;
    if (is_time(quantity) && row->timed_on() != rows.front()->timed_on()) return std::nullopt;
    if (row->values.contains(quantity)) values.push_back(row->values.at(quantity));
  }
  if (experiments::quantity(quantity).has(Quantity::kAllOrNone) && values.size() < rows.size())
    return std::nullopt;
  if (values.empty()) return std::nullopt;
  return experiments::quantity(quantity).pooled(values, geometric);
}

std::optional<double> pooled_mean_of(const Rows& rows, const std::string& quantity) {
  std::vector<double> values;
  std::vector<double> pixels;
  for (const Row* row : rows) {
    if (!row->ok() || !row->values.contains(quantity) || !row->values.contains("pixels"))
      return std::nullopt;
    values.push_back(row->values.at(quantity));
    pixels.push_back(row->values.at("pixels"));
  }
  if (values.empty()) return std::nullopt;
  return experiments::quantity(quantity).over_all_pixels(values, pixels);
}

std::string commonest_timing(const Rows& rows) {
  // In order of weight: rows of this run, rows that take the run's threads, and any.
  std::map<std::string, std::array<int, 3>> counts{{"", {}}};
  for (const Row* row : rows) {
    if (row->timed_on().empty()) continue;
    const bool own_threads = row->job.fields.contains("threads");
    auto& [of_this_run, usual, any] =
        counts[own_threads ? row->machine + ", with the stated threads" : row->timed_on()];
    of_this_run += row->job.selected && !row->kept && !own_threads ? 1 : 0;
    usual += own_threads ? 0 : 1;
    ++any;
  }
  return std::ranges::max_element(counts, {}, [](const auto& count) { return count.second; })
      ->first;
}

Marks marks_of(const Rows& rows) {
  Marks marks;
  for (const Row* row : rows) marks |= row->marks;
  return marks;
}

}  // namespace rgif::experiments
