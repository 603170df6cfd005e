#include "report/chart_csv.hpp"

#include <fmt/ranges.h>

#include <algorithm>
#include <cstddef>

#include "catalogue/text/words.hpp"
#include "system/escape.hpp"

namespace rgif::experiments {

std::string chart_csv(const Chart& chart, const PlotSpec& spec) {
  const bool sweeps = std::ranges::any_of(
      chart.series, [](const Series& series) { return !series.point_names.empty(); });
  std::string text;
  const auto add_line = [&](Names cells, const std::string& point, const std::string& timed_on,
                            const std::string& part) {
    if (sweeps) cells.push_back(point);
    if (!chart.timed_on.empty()) cells.push_back(timed_on);
    if (!chart.part.empty()) cells.push_back(part);
    for (std::string& cell : cells) cell = quote_csv(cell);
    text += fmt::format("{}\n", fmt::join(cells, ","));
  };
  // The bars of phases lie, so their times are on the x axis.
  add_line(spec.kind == "phases" ? Names{"phase", spec.x, chart.x_label + chart.y_label}
                                 : Names{"series", chart.x_label, chart.y_label},
           "point", "timed on", "drawn from");
  for (const Series& series : chart.series) {
    for (std::size_t i = 0; i < series.points.size(); ++i) {
      const auto [x, y] = series.points[i];
      add_line({series.label,
                chart.named_x ? chart.x_ticks.at(cvRound(x)).second : fmt::format("{:.6g}", x),
                fmt::format("{:.6g}", y)},
               series.point_names.empty() ? "" : series.point_names[i], chart.timed_on, chart.part);
    }
  }
  return text;
}

}  // namespace rgif::experiments
