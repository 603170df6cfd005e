#include "report/gnuplot.hpp"

#include <fmt/ranges.h>

#include <algorithm>
#include <cstddef>
#include <opencv2/core.hpp>
#include <tuple>
#include <vector>

#include "catalogue/text/words.hpp"
#include "catalogue/text/yaml.hpp"
#include "io/files.hpp"
#include "system/escape.hpp"
#include "system/owned_files.hpp"
#include "system/process.hpp"

namespace rgif::experiments {
namespace {

struct Style {
  std::string colour;
  int point = 7;
};

/// A method keeps its style from configs/styles.yaml. Other series take, in turn, those of its
/// spare colours that the chart does not use; values of a parameter take its ramp.
std::vector<Style> styles_for(const Chart& chart, bool ordered) {
  const Yaml file = Yaml::bundled("configs/styles.yaml");
  const auto listed = [&](const Series& series) { return file["methods"][series.name].items(); };
  const Names ramp = file["ramp"].texts();
  Names spare = file["spare"].texts();
  for (const Series& series : chart.series) {
    if (const auto own = listed(series); !own.empty() && spare.size() > 1)
      std::erase(spare, own[0].text());
  }
  std::vector<Style> styles;
  std::size_t others = 0;
  for (const Series& series : chart.series) {
    const int point = 4 + static_cast<int>(styles.size() % 10);
    if (const auto own = listed(series); !own.empty()) {
      styles.push_back({own[0].text(), own[1].integer(1, 15)});
    } else if (ordered) {
      styles.push_back({ramp[styles.size() * (ramp.size() - 1) /
                             std::max<std::size_t>(chart.series.size() - 1, 1)],
                        point});
    } else {
      styles.push_back({spare[others++ % spare.size()], point});
    }
  }
  return styles;
}

std::string data_block(const std::string& name, const std::vector<cv::Point2d>& points) {
  std::string block = "$" + name + " << END\n";
  for (const cv::Point2d& point : points) block += fmt::format("{} {}\n", point.x, point.y);
  return block + "END\n";
}

std::string tick_list(const Chart& chart) {
  Names ticks;
  for (const auto& [place, label] : chart.x_ticks)
    ticks.push_back(fmt::format("{} {}", quote_gnuplot(replace_all(label, "%", "%%")), place));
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

std::string axes_script(const Chart& chart, const PlotSpec& spec) {
  std::string script = fmt::format(
      "set encoding utf8\nset title {}\nset xlabel {}\nset ylabel {}\nset border 3 lc rgb "
      "'#444444'\nset tics nomirror out\n"
      "set grid ytics lt 1 lc rgb '#e2e2e2'\nset key outside right top Left reverse samplen 2 "
      "spacing 1.15\n",
      quote_gnuplot(spec.title), quote_gnuplot(chart.x_label), quote_gnuplot(chart.y_label));
  if (!chart.timed_on.empty())
    script +=
        fmt::format("set bmargin 4.6\nset label {} at screen 0.01, screen 0.03 tc rgb '#555555'\n",
                    quote_gnuplot("Cold times on " + chart.timed_on));
  if (spec.kind == "phases") {  // Its bars lie, so that long labels fit.
    return script + fmt::format(
                        "unset grid\nset grid xtics lt 1 lc rgb '#e2e2e2'\nset ytics ({}) scale 0\n"
                        "set xrange [0:*]\nset yrange [{}:-0.6]\n",
                        tick_list(chart), static_cast<double>(chart.x_ticks.size()) - 0.4);
  }
  if (spec.log_x) script += "set logscale x\n";
  if (spec.log_y) script += "set logscale y\nset format y '%g'\n";
  if (!chart.x_ticks.empty()) {
    const auto [first, last] = std::minmax_element(chart.x_ticks.begin(), chart.x_ticks.end());
    const double room =
        spec.kind == "bars" || first == last ? 0.55 : (last->first - first->first) / 25;
    script += fmt::format("set xtics ({})\nunset mxtics\n", tick_list(chart));
    script += spec.log_x
                  ? fmt::format("set xrange [{}:{}]\n", std::max(first->first, 1e-9) / 1.1,
                                last->first * 1.1)
                  : fmt::format("set xrange [{}:{}]\n", first->first - room, last->first + room);
  }
  const auto above_zero = [](const Series& series) {
    return std::all_of(series.points.begin(), series.points.end(),
                       [](const auto& point) { return point.y > 0; });
  };
  if (spec.kind == "bars" && !spec.log_y &&
      std::all_of(chart.series.begin(), chart.series.end(), above_zero))
    script += "set yrange [0:*]\n";
  return script;
}

std::string chart_script(const Chart& chart, const PlotSpec& spec) {
  std::string script = axes_script(chart, spec);
  Names layers;
  if (chart.front.size() > 1) {
    script += data_block("front", chart.front);
    layers.emplace_back("$front with steps dt 2 lw 1.5 lc rgb '#888888' title 'Pareto front'");
  }
  const std::vector<Style> styles =
      styles_for(chart, !contains({"variant", "method", "scene", "dataset"}, spec.series));
  const double width = 0.86 / static_cast<double>(styles.size());
  for (std::size_t i = 0; i < styles.size(); ++i) {
    const Series& series = chart.series[i];
    script += data_block(fmt::format("s{}", i),
                         spec.kind == "phases" ? stacked_parts(chart, i) : series.points);
    std::string mark = fmt::format("with linespoints lw 2 pt {} ps 0.9*size pi {}", styles[i].point,
                                   1 + series.points.size() / 12);
    if (spec.kind == "scatter")
      mark = fmt::format("with points lw 2 pt {} ps 1.5*size", styles[i].point);
    if (spec.kind == "phases")
      mark = "using 1:0:1:2:($0-0.35):($0+0.35) with boxxyerror fs solid noborder";
    if (spec.kind == "bars")
      mark = fmt::format("using ($1+{}):2:({}) with boxes fs solid noborder",
                         (static_cast<double>(i) + 0.5) * width - 0.43, 0.9 * width);
    layers.push_back(fmt::format("$s{} {} lc rgb '{}' title {}", i, mark, styles[i].colour,
                                 quote_gnuplot(series.label)));
  }
  // A key too long for one column would take a second from the plot's width.
  constexpr double kRowsOfKey = 18;
  const double tall = std::max(1.0, static_cast<double>(layers.size()) / kRowsOfKey);
  const std::string pdf = fmt::format("pdfcairo size 7.2in,{:.2f}in font 'Sans,13'", 4 * tall);
  const std::string svg = fmt::format(
      "svg size 820,{:.0f} dynamic background 'white' font 'sans-serif,16'", 450 * tall);
  const std::string png = fmt::format("pngcairo size 1150,{:.0f} font 'Sans,14'", 630 * tall);
  for (const auto& [extension, terminal, size] :
       {std::tuple("pdf", pdf, 0.55), std::tuple("svg", svg, 0.8), std::tuple("png", png, 1.5)}) {
    script += fmt::format("set terminal {} noenhanced\nset output 'plot.{}'\nsize = {}\nplot {}\n",
                          terminal, extension, size, fmt::join(layers, ", "));
  }
  return script + "unset output\n";
}

/// Cairo stamps a PDF with the time. Spaces in its place keep the file's offsets true.
std::string without_date(std::string pdf) {
  const std::size_t start = pdf.rfind("/CreationDate (");
  const std::size_t end = pdf.find(')', start);
  if (end != std::string::npos) pdf.replace(start, end + 1 - start, end + 1 - start, ' ');
  return pdf;
}

}  // namespace

std::map<std::string, std::string> draw_chart(const Chart& chart, const PlotSpec& spec) {
  const ScratchFolder scratch;
  write_file(scratch.path() / "plot.gp", chart_script(chart, spec));
  // Without CAIRO_DEBUG_PDF, Cairo 1.18 compresses the date, and it could not be taken out.
  run_program({"env", "SOURCE_DATE_EPOCH=0", "CAIRO_DEBUG_PDF=1", "gnuplot", "--default-settings",
               "plot.gp"},
              scratch.path(), 120);
  return {{".pdf", without_date(read_file(scratch.path() / "plot.pdf"))},
          {".png", read_file(scratch.path() / "plot.png")},
          {".svg", read_file(scratch.path() / "plot.svg")}};
}

bool is_gnuplot_svg(const fs::path& file) {
  return start_of_file(file).find("<desc>Produced by GNUPLOT") != std::string::npos;
}

}  // namespace rgif::experiments
