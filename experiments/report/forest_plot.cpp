#include "report/forest_plot.hpp"

#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <map>
#include <vector>

#include "analysis/claim_rules.hpp"
#include "analysis/decision.hpp"
#include "catalogue/text/words.hpp"
#include "catalogue/text/yaml.hpp"
#include "metrics/quantities.hpp"
#include "report/claim_wording.hpp"
#include "report/gnuplot.hpp"
#include "system/escape.hpp"

namespace rgif::experiments {
namespace {

/// A gain as the axis shows it: a ratio of the scores, their difference, or the subject's score.
double axis_value(double gain, const Rule& rule) {
  const double difference = rule.criterion.higher_is_better ? gain : -gain;
  if (!rule.criterion.relative) return rule.bound.value_or(0) + difference;
  return std::max(1 + difference / 100, 1e-3);
}

/// Names a comparison's row.
std::string forest_label(const Comparison& comparison, const Rule& rule) {
  Names words = comparison.place;
  if (!rule.bound) words.push_back(comparison.rival);
  if (!rule.pool && (rule.experiments.size() > 1 || !rule.seeds.empty()))
    words.push_back(comparison.experiment);
  return fmt::format("{}", fmt::join(words, ", "));
}

/// Round ratios that stay apart on a logarithmic axis whose ends have this ratio.
const char* ratio_ticks(double span) {
  if (span > 8) return "0.001, 0.01, 0.03, 0.1, 0.3, 1, 3, 10, 30, 100";
  if (span > 2) return "0.2, 0.3, 0.5, 0.7, 1, 1.5, 2, 3, 5";
  if (span > 1.3) return "0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.1, 1.2, 1.4, 1.6, 1.8, 2";
  return "0.75, 0.8, 0.85, 0.9, 0.95, 1, 1.05, 1.1, 1.15, 1.2, 1.25, 1.3";
}

/// Gnuplot's commands for the axes, the threshold, and the band of no real difference.
std::string forest_frame(const Judgement& judgement, const std::string& heading) {
  const Rule& rule = judgement.rule;
  const Criterion& criterion = rule.criterion;
  // A set of a few scenes has a long interval, which may run off the plot.
  std::vector<double> shown{0, criterion.margin};
  Names rows;
  for (const Comparison& comparison : judgement.comparisons) {
    const std::string label = replace_all(forest_label(comparison, rule), "%", "%%");
    rows.push_back(fmt::format("{} {}", quote_gnuplot(label), rows.size()));
    const Interval interval = comparison.decision.range();
    shown.insert(shown.end(), {interval.low, interval.high});
    for (const auto& set : comparison.sets) shown.push_back(set.second.gain);
  }
  const double band = criterion.negligible.value_or(0);
  shown.insert(shown.end(), {-band, band});
  for (double& value : shown) value = axis_value(value, rule);
  const auto [least, most] = std::ranges::minmax(shown);
  const double room = criterion.relative ? std::pow(most / least, 0.15) * 1.001
                                         : 0.15 * std::max(most - least, 1e-9);
  const std::string axis =
      criterion.relative ? fmt::format("set logscale x\nset xrange [{}:{}]\nset xtics nolog ({})",
                                       least / room, most * room, ratio_ticks(most / least))
                         : fmt::format("unset logscale\nset xrange [{}:{}]\nset xtics {:.1g}",
                                       least - room, most + room, 2 * room);
  const char* measure = rule.bound           ? ""
                        : criterion.relative ? " over the rival's"
                                             : " less the rival's";
  return fmt::format(
      "{0}\nset yrange [{1}-0.5:-0.5]\nset ytics scale 0 ({2})\nset title {3}\nset xlabel {4}\n"
      "set object 1 rect from {5}, graph 0 to {6}, graph 1 behind fs solid noborder fc '#e8e8e8'\n"
      "set arrow 1 from {7}, graph 0 to {7}, graph 1 nohead lw 1.5 lc '#444444'\n",
      axis, rows.size(), fmt::join(rows, ", "),
      quote_gnuplot(heading + ": " + finding_text(judgement.finding) + judgement.marks.suffix()),
      quote_gnuplot(fmt::format("{}{}; {} is better", quantity(rule.metric).title(), measure,
                                criterion.higher_is_better ? "right" : "left")),
      axis_value(-band, rule), axis_value(band, rule), axis_value(criterion.margin, rule));
}

/// The command that draws each set's intervals in its colour, and the deciding ones in black.
std::string forest_marks(const Judgement& judgement) {
  const Names colours = Yaml::bundled("configs/styles.yaml")["spare"].texts();
  Names titles;
  std::map<std::string, std::string> points;
  for (std::size_t row = 0; row < judgement.comparisons.size(); ++row) {
    auto marks = judgement.comparisons[row].sets;
    marks.emplace_back("", judgement.comparisons[row].decision);
    const auto count = static_cast<double>(marks.size());
    double y = static_cast<double>(row) - 0.4 * (count - 1) / count;
    for (const auto& [set, decision] : marks) {
      if (!contains(titles, set)) titles.push_back(set);
      const auto x = [&](double gain) { return axis_value(gain, judgement.rule); };
      if (decision.samples > 0)
        points[set] += fmt::format("{:.5g} {:.3f} {:.5g} {:.5g}\n", x(decision.gain), y,
                                   x(decision.range().low), x(decision.range().high));
      y += 0.8 / count;
    }
  }
  Names layers;
  std::string data;
  for (const std::string& set : titles) {
    layers.push_back(fmt::format("'-' with xerrorbars {} lc '{}' title {}",
                                 set.empty() ? "lw 2.5 pt 13 ps 0.9" : "lw 1.2 pt 7 ps 0.4",
                                 set.empty() ? "#000000" : colours[layers.size() % colours.size()],
                                 quote_gnuplot(set.empty() && titles.size() > 1 ? "pooled" : set)));
    data += points[set] + "e\n";
  }
  return fmt::format("plot {}\n{}", fmt::join(layers, ", "), data);
}

/// Gnuplot's commands for the page. Its own margins let the key run into the axis's label.
std::string forest_page(const std::vector<Judgement>& panels) {
  // In pixels.
  constexpr double kLetter = 7.2, kPlotWidth = 400, kGap = 40, kTitle = 40, kAxis = 70, kLine = 20;
  double labels = 0, rows = 0, key = 0;
  for (const Judgement& judgement : panels) {
    for (const Comparison& comparison : judgement.comparisons) {
      const auto sets = static_cast<double>(comparison.sets.size());
      rows = std::max(rows, static_cast<double>(judgement.comparisons.size()) * (28 + 8 * sets));
      if (sets > 0) key = std::max(key, kLine * (sets + 1.5));
      const auto letters = static_cast<double>(forest_label(comparison, judgement.rule).size());
      labels = std::max(labels, kLetter * letters);
    }
  }
  const double left = labels + kGap;
  const double width = static_cast<double>(panels.size()) * (left + kPlotWidth) + kGap;
  const double height = kTitle + rows + kAxis + key;
  return fmt::format(
      "set terminal svg size {:.0f},{:.0f} background 'white' noenhanced font "
      "'sans-serif,13'\nset output 'plot.svg'\nset border 1 lc '#444444'\nset tics nomirror out\n"
      "set errorbars 0\nset key at graph 0, screen {} left top Left reverse samplen 1\n"
      "set multiplot layout 1,{} margins {},{},{},{} spacing {}\n",
      width, height, key / height, panels.size(), left / width, 1 - kGap / width,
      (kAxis + key) / height, 1 - kTitle / height, left / width);
}

}  // namespace

std::string forest_plot(const Verdict& verdict) {
  std::vector<Judgement> panels;
  for (const Judgement& judgement : verdict.distinct_judgements())
    if (judgement.finding != Finding::kNotMeasured && !judgement.rule.by_eye)
      panels.push_back(judgement);
  if (panels.empty()) return "";
  std::string script = forest_page(panels);
  for (const Judgement& judgement : panels)
    script += forest_frame(judgement, heading_text(verdict, judgement)) + forest_marks(judgement);
  return svg_from_script(script + "unset multiplot\n");
}

}  // namespace rgif::experiments
