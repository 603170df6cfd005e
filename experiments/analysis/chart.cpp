#include "analysis/chart.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <optional>
#include <tuple>

#include "analysis/labels.hpp"
#include "analysis/plot_series.hpp"
#include "analysis/row.hpp"
#include "analysis/traces.hpp"
#include "metrics/quantities.hpp"

namespace rgif::experiments {
namespace {

std::string axis_title(const std::string& field) {
  static const std::map<std::string, std::string> titles{
      {"factor", "Upsampling factor"}, {"noise", "Noise sigma"}, {"quality", "JPEG quality"},
      {"crop", "Image side (pixels)"}, {"r_s", "Radius"},        {"threads", "Threads"}};
  return titles.contains(field) ? titles.at(field) : field;
}

std::vector<cv::Point2d> pareto_front(const Chart& chart, const Quantity& x, const Quantity& y) {
  std::vector<cv::Point2d> points;
  for (const Series& series : chart.series)
    points.insert(points.end(), series.points.begin(), series.points.end());
  std::ranges::sort(points, {}, [&](const cv::Point2d& point) { return x.cost(point.x); });
  std::vector<cv::Point2d> front;
  for (const cv::Point2d& point : points) {
    if (front.empty() || y.cost(point.y) < y.cost(front.back().y)) front.push_back(point);
  }
  return front;
}

using Places = std::map<std::string, double>;

/// Puts a tick at each value of the x field, and returns where. Bars and words are spaced evenly.
Places place_ticks(const Rows& rows, const PlotSpec& spec, Chart& chart) {
  const auto groups = group_by(rows, {spec.x});
  chart.named_x = spec.kind == "bars" || std::ranges::any_of(groups, [&](const auto& group) {
                    const double value = parse_number(group.first[0]).value_or(HUGE_VAL);
                    return !std::isfinite(value) || (spec.x_axis.log && value <= 0);
                  });
  Places places;
  for (const auto& [values, members] : groups) {
    const double place =
        chart.named_x ? static_cast<double>(places.size()) : parse_number(values[0]).value_or(0);
    places[values[0]] = place;
    chart.x_ticks.emplace_back(place,
                               spec.x == "factor" ? values[0] + "x" : members[0]->shown(spec.x));
  }
  return places;
}

/// Nothing for a time from other conditions than the chart's.
std::optional<double> comparable_mean(const Rows& rows, const std::string& name,
                                      const Chart& chart) {
  return is_time(name) && !rows.front()->timed_as(chart.timed_on) ? std::nullopt
                                                                  : mean_of(rows, name);
}

void add_points_at_ticks(const Rows& rows, const PlotSpec& spec, const Places& places,
                         const Chart& chart, Series& series) {
  std::map<std::string, Rows> at_tick;
  for (const auto& [values, members] : group_by(rows, {spec.x})) at_tick[values[0]] = members;
  series.level = at_tick.empty();
  for (const auto& [value, place] : places) {
    const Rows& members = series.level ? rows : at_tick[value];
    if (const auto mean = members.empty() ? std::nullopt : comparable_mean(members, spec.y, chart))
      series.points.emplace_back(place, *mean);
  }
  std::ranges::sort(series.points, {}, &cv::Point2d::x);
}

void add_scattered_points(const SeriesRows& own, const PlotSpec& spec, const Chart& chart,
                          Series& series) {
  auto groups = group_by(own.rows, own.sweep.empty() ? Names() : Names{own.sweep});
  if (!own.sweep.empty())
    std::ranges::stable_sort(groups, {},
                             [](const auto& group) { return parse_number(group.first[0]); });
  for (const auto& [values, members] : groups) {
    const auto x = comparable_mean(members, spec.x, chart);
    const auto y = comparable_mean(members, spec.y, chart);
    if (!x || !y || (spec.x_axis.log && *x <= 0) || (spec.y_axis.log && *y <= 0)) continue;
    series.points.emplace_back(*x, *y);
    if (!own.sweep.empty()) series.point_names.push_back(own.sweep + "=" + values[0]);
  }
}

std::pair<std::string, std::string> axis_titles(const PlotSpec& spec) {
  if (spec.kind == "residuals") return {"Solver iteration", "Relative residual"};
  if (spec.kind == "scatter") return {quantity(spec.x).title(), quantity(spec.y).title()};
  if (spec.kind != "trace") return {axis_title(spec.x), quantity(spec.y).title()};
  return {spec.x == "seconds"             ? "Elapsed time (s)"
          : spec.x == "solver_iterations" ? "Iterations of the solver so far"
                                          : "Iteration",
          spec.y == "mae"      ? "MAE"
          : spec.y == "change" ? "Mean change from the last iteration"
                               : "Energy, relative to the first"};
}

/// A mark that every series has goes on the axis, where it takes no room from the plot.
void show_marks(Chart& chart) {
  const auto as_first = [&](const Series& series) { return series.marks == chart.series[0].marks; };
  if (!chart.series.empty() && std::ranges::all_of(chart.series, as_first)) {
    chart.y_label += chart.series[0].marks.suffix();
    return;
  }
  for (Series& series : chart.series) series.label += series.marks.suffix();
}

/// A bar for each value of the field, and a series for each phase that takes any time.
Chart phases_chart(const Rows& rows, const PlotSpec& spec) {
  Chart chart{
      .x_label = quantity("seconds").title(), .named_x = true, .timed_on = commonest_timing(rows)};
  std::vector<Rows> bars;
  for (const auto& [values, members] : group_by(rows, {spec.x})) {
    if (!mean_of(members, "seconds") || !members.front()->timed_as(chart.timed_on)) continue;
    chart.x_ticks.emplace_back(bars.size(), value_label(spec.x, members.front()->shown(spec.x)) +
                                                marks_of(members).suffix());
    bars.push_back(members);
  }
  for (const std::string& name : phase_quantities()) {
    Series series{.label = quantity(name).words, .name = name};
    for (const Rows& members : bars) {
      double sum = 0;  // A method without the phase spends no time in it.
      for (const Row* row : members) sum += row->values.contains(name) ? row->values.at(name) : 0;
      series.points.emplace_back(series.points.size(), sum / static_cast<double>(members.size()));
    }
    if (std::ranges::any_of(series.points, [](const cv::Point2d& point) { return point.y > 0; }))
      chart.series.push_back(series);
  }
  return chart;
}

/// `planned` are all of the plot's rows, and `rows` those that can be drawn.
Chart series_chart(const Rows& planned, const Rows& rows, const PlotSpec& spec) {
  Chart chart{.timed_on = spec.timed ? commonest_timing(rows) : ""};
  std::tie(chart.x_label, chart.y_label) = axis_titles(spec);
  const bool has_ticks = spec.kind == "lines" || spec.kind == "bars";
  const Places places = has_ticks ? place_ticks(planned, spec, chart) : Places();
  const auto comparable = [&](const Row* row) {
    return !spec.timed || row->timed_as(chart.timed_on);
  };
  for (const SeriesRows& own : series_of(rows, spec)) {
    Series series{.label = own.label, .name = own.name, .marks = marks_of(own.rows)};
    if (has_ticks) {
      add_points_at_ticks(own.rows, spec, places, chart, series);
    } else if (spec.kind == "scatter") {
      add_scattered_points(own, spec, chart, series);
    } else if (spec.kind == "residuals") {
      series.points = residual_points(own.rows);
    } else if (std::ranges::all_of(own.rows, comparable)) {
      series.points = trace_points(own.rows, spec.x, spec.y);
    }
    std::erase_if(series.points, [&](const cv::Point2d& point) {
      return (spec.x_axis.log && !chart.named_x && point.x <= 0) ||
             (spec.y_axis.log && point.y <= 0);
    });
    if (!series.points.empty()) chart.series.push_back(std::move(series));
  }
  if (spec.kind == "scatter") chart.front = pareto_front(chart, quantity(spec.x), quantity(spec.y));
  return chart;
}

}  // namespace

Chart make_chart(const Results& results, const PlotSpec& spec) {
  const Rows planned = results.select(spec.where);
  const Rows rows = finished_part(planned, spec);
  Chart chart =
      spec.kind == "phases" ? phases_chart(rows, spec) : series_chart(planned, rows, spec);
  if (!spec.x_axis.label.empty()) chart.x_label = spec.x_axis.label;
  if (!spec.y_axis.label.empty()) chart.y_label = spec.y_axis.label;
  show_marks(chart);
  if (rows.size() < planned.size())
    chart.part = fmt::format("{} of {} jobs", rows.size(), planned.size());
  return chart;
}

}  // namespace rgif::experiments
