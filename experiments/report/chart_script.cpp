#include "report/chart_script.hpp"

#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <vector>

#include "catalogue/text/words.hpp"
#include "report/chart_styles.hpp"
#include "report/lettering.hpp"
#include "report/point_labels.hpp"
#include "system/escape.hpp"

namespace rgif::experiments {
namespace {

constexpr double kPointsPerInch = 72;
constexpr double kWideEnoughForKey = 45;  // Letters' heights; a narrower plot has its key below.

std::string data_block(const std::string& name, const std::vector<cv::Point2d>& points) {
  std::string block = "$" + name + " << END\n";
  for (const cv::Point2d& point : points) block += fmt::format("{} {}\n", point.x, point.y);
  return block + "END\n";
}

std::string tick_list(const Chart& chart) {
  Names ticks;
  for (const auto& [place, label] : chart.x_ticks)
    ticks.push_back(fmt::format("{} {}", plot_text(replace_all(label, "%", "%%")), place));
  return fmt::format("{}", fmt::join(ticks, ", "));
}

/// For each bar, where the part of one series starts and ends.
std::vector<cv::Point2d> stacked_parts(const Chart& chart, std::size_t series) {
  std::vector<cv::Point2d> parts(chart.x_ticks.size());
  for (std::size_t i = 0; i <= series; ++i) {
    for (std::size_t bar = 0; bar < parts.size(); ++bar)
      parts[bar] = {parts[bar].y, parts[bar].y + chart.series[i].points[bar].y};
  }
  return parts;
}

/// An axis whose ends are known, so that a label's place on the page is.
struct Scale {
  double low;
  double high;
  bool log;

  [[nodiscard]] double fraction(double value) const {
    return log ? std::log(value / low) / std::log(high / low) : (value - low) / (high - low);
  }
};

/// Spans the points, with room for their labels.
Scale scale_of(const Chart& chart, const AxisSpec& axis, double cv::Point2d::*along) {
  std::vector<double> values;
  for (const Series& series : chart.series) {
    for (const cv::Point2d& point : series.points)
      values.push_back(axis.log ? std::log(point.*along) : point.*along);
  }
  const auto [least, most] = std::ranges::minmax(values);
  const double room = 0.08 * (most > least ? most - least : std::max(std::abs(most), 1.0));
  const auto back = [&](double value) { return axis.log ? std::exp(value) : value; };
  return {axis.low.value_or(back(least - room)), axis.high.value_or(back(most + room)), axis.log};
}

std::string range_script(const char* name, const std::optional<double>& low,
                         const std::optional<double>& high) {
  const auto end = [](const std::optional<double>& value) {
    return value ? fmt::format("{}", *value) : "*";
  };
  return fmt::format("set {}range [{}:{}]\n", name, end(low), end(high));
}

std::string axes_script(const Chart& chart, const PlotSpec& spec) {
  AxisSpec x = spec.x_axis;
  AxisSpec y = spec.y_axis;
  if (spec.kind == "phases") {  // Its bars lie, so that long labels fit.
    return fmt::format("set grid xtics lt 1 lc rgb '#e2e2e2'\nset ytics ({}) scale 0\n",
                       tick_list(chart)) +
           range_script("x", x.low.value_or(0), x.high) +
           range_script("y", static_cast<double>(chart.x_ticks.size()) - 0.4, -0.6);
  }
  x.log = x.log && !chart.named_x;
  std::string script = "set grid ytics lt 1 lc rgb '#e2e2e2'\n";
  if (x.log) script += "set logscale x\n";
  if (y.log) script += "set logscale y\nset format y '%g'\n";
  if (!chart.x_ticks.empty()) {
    const double first = std::ranges::min(chart.x_ticks).first;
    const double last = std::ranges::max(chart.x_ticks).first;
    const double room = spec.kind == "bars" || first == last ? 0.55 : (last - first) / 25;
    script += fmt::format("set xtics ({})\nunset mxtics\n", tick_list(chart));
    x.low = x.low.value_or(x.log ? first / 1.1 : first - room);
    x.high = x.high.value_or(x.log ? last * 1.1 : last + room);
  }
  const auto above_zero = [](const Series& series) {
    return std::ranges::all_of(series.points, [](const cv::Point2d& point) { return point.y > 0; });
  };
  if (spec.kind == "bars" && !y.log && std::ranges::all_of(chart.series, above_zero))
    y.low = y.low.value_or(0);
  if (spec.kind == "scatter") {
    const Scale across = scale_of(chart, x, &cv::Point2d::x);
    const Scale up = scale_of(chart, y, &cv::Point2d::y);
    return script + range_script("x", across.low, across.high) + range_script("y", up.low, up.high);
  }
  return script + range_script("x", x.low, x.high) + range_script("y", y.low, y.high);
}

/// The names at a scatter plot's points take the place of its key, unless it has a sweep.
bool names_points_by_series(const Chart& chart, const PlotSpec& spec) {
  return spec.kind == "scatter" && spec.labels &&
         std::ranges::all_of(chart.series,
                             [](const Series& series) { return series.point_names.empty(); });
}

std::string key_place(const Chart& chart, const PlotSpec& spec, const Page& page) {
  if (!spec.key.empty()) return spec.key;
  if (names_points_by_series(chart, spec)) return "inside";
  return page.size.width < kWideEnoughForKey * page.letters ? "below" : "right";
}

std::string frame_script(const Chart& chart, const PlotSpec& spec, const Page& page) {
  const std::string place = key_place(chart, spec, page);
  Names remarks;
  if (!chart.part.empty()) remarks.push_back("Only " + chart.part + " are drawn");
  if (!chart.timed_on.empty()) remarks.push_back("Cold times on " + chart.timed_on);
  std::string script = fmt::format(
      "set title {}\nset xlabel {} offset 0,0.7\nset ylabel {} offset 0.7,0\nset border 3 lw pen/2 "
      "lc rgb '#444444'\nset tics nomirror out scale 0.6\nset xtics offset 0,0.3\n"
      "set key {} Left reverse samplen 2 spacing 1.15\n{}",
      plot_text(spec.title), plot_text(chart.x_label), plot_text(chart.y_label),
      place == "right"   ? "outside right top"
      : place == "below" ? "below horizontal"
                         : "inside right top",
      place == "none" ? "unset key\n" : "");
  if (remarks.empty()) return script;
  const double line = 1.6 * page.letters / page.size.height;
  return script + fmt::format(
                      "set origin 0,{0}\nset size 1,1-{0}\nset label {1} at screen 0.01, screen "
                      "{0}/2 tc rgb '#555555'\n",
                      line, plot_text(fmt::format("{}", fmt::join(remarks, ". "))));
}

std::string scatter_labels(const Chart& chart, const PlotSpec& spec, const Page& page) {
  // About the size of the graph within the page.
  const double key = key_place(chart, spec, page) == "right" ? 12 : 0;
  const cv::Size2d graph = page.size - cv::Size2d(7 + key, 8.5) * page.letters;
  const Scale across = scale_of(chart, spec.x_axis, &cv::Point2d::x);
  const Scale up = scale_of(chart, spec.y_axis, &cv::Point2d::y);
  Names texts;
  std::vector<cv::Point2d> points;
  std::vector<cv::Size2d> sizes;
  for (const Series& series : chart.series) {
    for (std::size_t i = 0; i < series.points.size(); ++i) {
      const cv::Point2d at(across.fraction(series.points[i].x), up.fraction(series.points[i].y));
      if (!cv::Rect2d(0, 0, 1, 1).contains(at)) continue;
      texts.push_back(series.point_names.empty() ? series.label : series.point_names[i]);
      points.emplace_back(at.x * graph.width, at.y * graph.height);
      sizes.push_back(Lettering(texts.back(), {.size = page.letters}).size());
    }
  }
  std::string script;
  const std::vector<cv::Rect2d> boxes = place_labels(points, sizes, {{}, graph});
  for (std::size_t i = 0; i < boxes.size(); ++i) {
    const cv::Point2d centre = (boxes[i].tl() + boxes[i].br()) / 2;
    script += fmt::format("set label {} at graph {:.4f},{:.4f} center front\n", plot_text(texts[i]),
                          centre.x / graph.width, centre.y / graph.height);
  }
  return script;
}

/// How gnuplot draws a series. `x` is the expression for a point's place.
std::string mark_of(const Series& series, const PlotSpec& spec, const SeriesStyle& style,
                    const std::string& x, double bar) {
  if (spec.kind == "phases")
    return "using 1:0:1:2:($0-0.35):($0+0.35) with boxxyerror fs solid noborder";
  if (series.level) return "with lines dt 2 lw pen";
  if (spec.kind == "bars")
    return fmt::format("using {}:2:({}) with boxes fs solid noborder", x, 0.9 * bar);
  if (spec.kind == "scatter")
    return fmt::format("with {} lw pen pt {} ps 1.3*marker",
                       series.points.size() > 1 ? "linespoints" : "points", style.point);
  return fmt::format("with linespoints lw pen pt {} ps 0.9*marker pi {}", style.point,
                     1 + series.points.size() / 12);
}

}  // namespace

std::string plot_text(const std::string& text) {
  return quote_gnuplot(with_drawable_letters(text));
}

Page own_page(const Chart& chart, const PlotSpec& spec) {
  // A key too long for one column would take a second from the plot's width.
  constexpr double kRowsOfKey = 18;
  const double rows =
      names_points_by_series(chart, spec) ? 22 : static_cast<double>(chart.series.size() + 1);
  const cv::Size2d inches =
      spec.inches.value_or(cv::Size2d(7.2, 4 * std::max(1.0, rows / kRowsOfKey)));
  return {inches * kPointsPerInch, inches.width < 5 ? 8.0 : 9.0};
}

std::string chart_script(const Chart& chart, const PlotSpec& spec, const Page& page) {
  std::string script = frame_script(chart, spec, page) + axes_script(chart, spec);
  if (spec.kind == "scatter" && spec.labels) script += scatter_labels(chart, spec, page);
  Names layers;
  if (chart.front.size() > 1) {
    script += data_block("front", chart.front);
    layers.emplace_back("$front with steps dt 2 lw 0.75*pen lc rgb '#888888' title 'Pareto front'");
  }
  const std::vector<SeriesStyle> styles =
      styles_for(chart, !contains({"variant", "method", "scene", "dataset"}, spec.series));
  const auto bars = std::ranges::count(chart.series, false, &Series::level);
  const double width = 0.86 / static_cast<double>(std::max<std::ptrdiff_t>(bars, 1));
  double bar = -0.43 - width / 2;
  for (std::size_t i = 0; i < styles.size(); ++i) {
    const Series& series = chart.series[i];
    script += data_block(fmt::format("s{}", i),
                         spec.kind == "phases" ? stacked_parts(chart, i) : series.points);
    const bool is_bar = spec.kind == "bars" && !series.level;
    if (is_bar) bar += width;
    const std::string x = fmt::format("($1+{})", is_bar ? bar : 0);
    layers.push_back(fmt::format(
        "$s{} {} lc rgb '{}' title {}", i, mark_of(series, spec, styles[i], x, width),
        styles[i].colour, plot_text(names_points_by_series(chart, spec) ? "" : series.label)));
    if (spec.labels && spec.kind != "scatter") {
      layers.push_back(
          fmt::format("$s{} every {} using {}:2:(sprintf('%.3g', $2)) with labels {} notitle", i,
                      1 + series.points.size() / 12, x,
                      is_bar ? "rotate left offset 0,0.2" : "center offset 0,0.8"));
    }
  }
  // Without room above them, the highest values would stand outside the graph.
  if (spec.labels && spec.kind != "scatter") script += "set offsets 0, 0, graph 0.15, 0\n";
  return script + fmt::format("plot {}\n", fmt::join(layers, ", "));
}

}  // namespace rgif::experiments
