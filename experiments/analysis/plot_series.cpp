#include "analysis/plot_series.hpp"

#include <algorithm>
#include <cstddef>
#include <map>
#include <set>
#include <sstream>
#include <tuple>

#include "analysis/labels.hpp"
#include "config/job_fields.hpp"

namespace rgif::experiments {
namespace {

/// Of the parameters in the grid of one method's rows, that with the most values.
std::string longest_sweep(const Rows& rows) {
  std::string longest;
  std::size_t most = 1;
  std::istringstream settings(rows.front()->job.grid_point);
  for (std::string setting; settings >> setting;) {
    const std::string name = setting.substr(0, setting.find('='));
    if (const std::size_t count = group_by(rows, {name}).size(); count > most)
      std::tie(longest, most) = std::tie(name, count);
  }
  return longest;
}

/// A variant's text without one parameter of its grid point.
std::string without_parameter(std::string variant, const Row& row, const std::string& name) {
  const std::string setting = " " + name + "=" + row.field(name);
  const std::string point = " " + row.job.grid_point;
  const std::size_t at = (point + " ").find(setting + " ");
  return at == std::string::npos
             ? variant
             : variant.erase(variant.size() - point.size() + at, setting.size());
}

}  // namespace

std::vector<SeriesRows> series_of(const Rows& rows, const PlotSpec& spec) {
  std::map<std::string, std::string> sweeps;  // By method.
  for (const auto& [method, own] :
       spec.joins_sweeps ? group_by(rows, {"method"}) : group_by({}, {}))
    sweeps[method[0]] = spec.kind == "scatter" ? longest_sweep(own) : spec.x;
  std::vector<SeriesRows> all;
  std::map<std::string, std::size_t> places;
  for (const Row* row : rows) {
    const std::string field = row->job.fields.contains(spec.series) ? spec.series : "variant";
    const std::string& sweep = sweeps[row->field("method")];
    const std::string name = without_parameter(row->field(field), *row, sweep);
    if (places.try_emplace(name, all.size()).second)
      all.push_back(
          {value_label(field, without_parameter(row->shown(field), *row, sweep)), name, sweep});
    all[places.at(name)].rows.push_back(row);
  }
  return all;
}

Rows finished_part(const Rows& rows, const PlotSpec& spec) {
  const auto finished = [&](const Row* row) {
    return row->ok() && !(spec.needs_records() && row->record.is_null());
  };
  const auto point_of = [&](const Row* row) {
    return Names{row->field("variant"), row->field(spec.series), row->field(spec.x)};
  };
  const auto sample_of = [&](const Row* row) {
    Fields sample = row->case_fields();
    sample.erase(spec.x);
    return sample;
  };
  std::set<Names> begun;
  for (const Row* row : rows) {
    if (finished(row)) begun.insert(point_of(row));
  }
  std::set<Fields> lacking;
  std::set<Names> unfinished;
  for (const Row* row : rows) {
    if (finished(row)) continue;
    unfinished.insert(point_of(row));
    if (begun.contains(point_of(row))) lacking.insert(sample_of(row));
  }
  Rows part = rows;
  std::erase_if(part,
                [&](const Row* row) { return !finished(row) || lacking.contains(sample_of(row)); });
  if (!part.empty()) return part;
  part = rows;
  std::erase_if(part, [&](const Row* row) { return unfinished.contains(point_of(row)); });
  return part;
}

}  // namespace rgif::experiments
