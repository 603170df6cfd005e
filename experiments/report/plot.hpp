#pragma once

#include "report/results.hpp"

namespace rgif::experiments {

struct Series {
  std::string label;
  std::vector<cv::Point2d> points;
  std::string name;  ///< The field's plain value, which picks its style.
};

/// What a plot shows, apart from how gnuplot is told to draw it.
struct Chart {
  std::string x_label;
  std::string y_label;
  std::vector<std::pair<double, std::string>> x_ticks;  ///< Empty: automatic.
  std::vector<Series> series;
  std::vector<cv::Point2d>
      front;             ///< Of a scatter plot: the points that no other beats on both axes.
  std::string timed_on;  ///< The machine and thread count of its times, if it has any.
};

Chart make_chart(const Results& results, const PlotSpec& spec);

/// Writes FOLDER/NAME.pdf, .svg and .png. A chart without points writes nothing.
void draw_chart(const Chart& chart, const PlotSpec& spec, const fs::path& folder);

}  // namespace rgif::experiments
