#include "analysis/chart.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <map>
#include <optional>

#include "analysis/labels.hpp"
#include "analysis/row.hpp"
#include "catalogue/text/json.hpp"
#include "metrics/quantities.hpp"

namespace rgif::experiments {
namespace {

std::string axis_title(const std::string& field) {
  static const std::map<std::string, std::string> titles{
      {"factor", "Upsampling factor"}, {"noise", "Noise sigma"}, {"quality", "JPEG quality"},
      {"crop", "Image side (pixels)"}, {"r_s", "Radius"},        {"threads", "Threads"}};
  return titles.contains(field) ? titles.at(field) : field;
}

/// The mean over the rows at each iteration. The energy is relative to each row's first.
std::vector<cv::Point2d> trace_points(const Rows& rows, const PlotSpec& spec) {
  const std::string& name = spec.y;
  const std::string along = spec.x == "seconds" ? "elapsed" : "iteration";
  std::map<int, std::pair<cv::Point2d, int>> sums;
  for (const Row* row : rows) {
    if (!row->ok()) return {};  // As in `mean_of`.
    if (!row->record.contains("iterations")) continue;
    double unit = 1;
    for (const Json& step : row->record.at("iterations")) {
      if (!step.contains(name) || !step.contains(along)) continue;
      if (name == "energy" && step.at("iteration") == 1)
        unit = std::max(step.at(name).get<double>(), 1e-30);
      auto& [sum, count] = sums[step.at("iteration")];
      sum += cv::Point2d(step.at(along).get<double>(), step.at(name).get<double>() / unit);
      ++count;
    }
  }
  std::vector<cv::Point2d> points;
  points.reserve(sums.size());
  for (const auto& [iteration, total] : sums) points.push_back(total.first / total.second);
  return points;
}

/// Of the first row's first solve.
std::vector<cv::Point2d> residual_points(const Rows& rows) {
  std::vector<cv::Point2d> points;
  const Json& record = rows.front()->record;
  if (!record.contains("iterations")) return points;
  for (const Json& pair : record.at("iterations").at(0).value("residuals", Json::array()))
    points.emplace_back(pair.at(0).get<double>(), pair.at(1).get<double>());
  return points;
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

/// Puts a tick at each value of the x field, and returns where. Bars and words are spaced evenly.
std::map<std::string, double> place_ticks(const Rows& rows, const PlotSpec& spec, Chart& chart) {
  const auto groups = group_by(rows, {spec.x});
  const bool numeric =
      spec.kind != "bars" && std::all_of(groups.begin(), groups.end(), [](const auto& group) {
        return std::isfinite(parse_number(group.first[0]).value_or(HUGE_VAL));
      });
  std::map<std::string, double> places;
  for (const auto& [values, members] : groups) {
    const double place =
        numeric ? parse_number(values[0]).value_or(0) : static_cast<double>(places.size());
    places[values[0]] = place;
    chart.x_ticks.emplace_back(place, spec.x == "factor" ? values[0] + "x" : values[0]);
  }
  return places;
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
  Chart chart{.x_label = quantity("seconds").title(), .timed_on = commonest_timing(rows)};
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

}  // namespace

Chart make_chart(const Results& results, const PlotSpec& spec) {
  const Rows rows = results.select(spec.where);
  if (spec.kind == "phases") return phases_chart(rows, spec);
  Chart chart;
  std::function<std::vector<cv::Point2d>(const Rows&)> points_of;
  const std::string timing = spec.timed ? commonest_timing(rows) : "";
  const auto comparable_mean = [&](const Rows& members, const std::string& name) {
    return is_time(name) && !members.front()->timed_as(timing) ? std::nullopt
                                                               : mean_of(members, name);
  };
  if (spec.kind == "trace") {
    chart = {spec.timed ? "Elapsed time (s)" : "Iteration",
             spec.y == "mae"      ? "MAE"
             : spec.y == "change" ? "Mean change from the last iteration"
                                  : "Energy, relative to iteration 1"};
    points_of = [&](const Rows& members) {
      const auto comparable = [&](const Row* row) { return !spec.timed || row->timed_as(timing); };
      return std::ranges::all_of(members, comparable) ? trace_points(members, spec)
                                                      : std::vector<cv::Point2d>();
    };
  } else if (spec.kind == "residuals") {
    chart = {"Solver iteration", "Relative residual"};
    points_of = residual_points;
  } else if (spec.kind == "scatter") {
    chart = {quantity(spec.x).title(), quantity(spec.y).title()};
    points_of = [&](const Rows& members) {
      const auto x = comparable_mean(members, spec.x);
      const auto y = comparable_mean(members, spec.y);
      return x && y ? std::vector<cv::Point2d>{{*x, *y}} : std::vector<cv::Point2d>();
    };
  } else {
    chart = {axis_title(spec.x), quantity(spec.y).title()};
    points_of = [&, places = place_ticks(rows, spec, chart)](const Rows& members) {
      std::vector<cv::Point2d> points;
      for (const auto& [values, at_tick] : group_by(members, {spec.x})) {
        if (const auto mean = comparable_mean(at_tick, spec.y))
          points.emplace_back(places.at(values[0]), *mean);
      }
      std::ranges::sort(points, {}, &cv::Point2d::x);
      return points;
    };
  }
  for (const auto& [values, members] : group_by(rows, {spec.series})) {
    Series series{value_label(spec.series, members[0]->shown(spec.series)), points_of(members),
                  values[0], marks_of(members)};
    std::erase_if(series.points, [&](const cv::Point2d& point) {
      return (spec.log_x && point.x <= 0) || (spec.log_y && point.y <= 0);
    });
    if (!series.points.empty()) chart.series.push_back(std::move(series));
  }
  show_marks(chart);
  if (spec.kind == "scatter") chart.front = pareto_front(chart, quantity(spec.x), quantity(spec.y));
  chart.timed_on = timing;
  return chart;
}

}  // namespace rgif::experiments
