#include "config/plot_spec.hpp"

#include <fmt/format.h>

#include <utility>

#include "metrics/quantities.hpp"

namespace rgif::experiments {
namespace {

AxisSpec parse_axis(const Yaml& node, const std::string& name) {
  AxisSpec axis{.log = node["log"].choice({"x", "y", "xy"}, "").find(name) != std::string::npos,
                .label = node[name + "_label"].text("")};
  const Yaml range = node[name + "_range"];
  if (!range) return axis;
  const std::vector<Yaml> ends = range.items();
  if (ends.size() != 2) range.fail("a range is [low, high], where either may be 'auto'");
  const auto end_of = [&](const Yaml& end) -> std::optional<double> {
    if (end.text() == "auto") return std::nullopt;
    const double value = end.number(-1e30, 1e30);
    if (axis.log && value <= 0) end.fail("a logarithmic axis has ends above 0");
    return value;
  };
  axis.low = end_of(ends[0]);
  axis.high = end_of(ends[1]);
  if (axis.low && axis.high && *axis.low >= *axis.high) range.fail("give the lower end first");
  return axis;
}

void parse_quantities(const Yaml& node, Task task, const std::vector<Fields>& jobs,
                      PlotSpec& plot) {
  if (plot.kind == "trace") {
    plot.y = node["y"].choice({"mae", "change", "energy"});
    // A stored config, which comes without jobs, may have any word here.
    plot.x = jobs.empty() ? node["x"].text("")
                          : node["x"].choice({"iteration", "seconds", "solver_iterations"}, "");
  } else if (plot.kind == "phases") {
    for (const char* key : {"y", "series", "log", "y_range", "labels"}) {
      if (node[key]) node[key].fail(fmt::format("a plot of phases has no '{}'; remove it", key));
    }
    plot.x = node["x"] ? parse_field(node["x"], jobs) : "variant";
    plot.y = "seconds";
  } else if (plot.kind != "residuals") {
    plot.x = plot.kind == "scatter" ? node["x"].choice(quantities_of(task))
                                    : parse_field(node["x"], jobs);
    plot.y = node["y"].choice(quantities_of(task));
  }
}

}  // namespace

PlotSpec parse_plot(const Yaml& node, Exhibit exhibit, Task task, const std::vector<Fields>& jobs) {
  PlotSpec plot{std::move(exhibit)};
  plot.kind =
      node["kind"].choice({"lines", "bars", "scatter", "trace", "residuals", "phases"}, "lines");
  parse_quantities(node, task, jobs, plot);
  plot.timed = is_time(plot.x) || is_time(plot.y);
  plot.series = node["series"] ? parse_field(node["series"], jobs) : "variant";
  plot.joins_sweeps = !node["series"] && !plot.needs_records();
  plot.x_axis = parse_axis(node, "x");
  plot.y_axis = parse_axis(node, "y");
  if (const Yaml size = node["size"]) {
    const std::vector<Yaml> sides = size.items();
    if (sides.size() != 2) size.fail("a size is [width, height], in inches");
    plot.inches = cv::Size2d(sides[0].number(1.5, 30), sides[1].number(1, 30));
  }
  plot.labels = node["labels"].flag(plot.kind == "scatter");
  plot.key = node["key"].choice({"right", "below", "inside", "none"}, "");
  return plot;
}

}  // namespace rgif::experiments
