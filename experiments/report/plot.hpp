#pragma once

#include "report/results.hpp"

namespace rgif::experiments {

struct Series {
  std::string label;
  std::vector<cv::Point2d> points;
};

/// What a plot shows, apart from how gnuplot is told to draw it.
struct Chart {
  std::string x_label;
  std::string y_label;
  std::vector<std::pair<double, std::string>> x_ticks;  ///< Empty: automatic.
  std::vector<Series> series;
  std::vector<cv::Point2d>
      front;  ///< Of a scatter plot: the points that no other beats on both axes.
};

Chart make_chart(const Results& results, const PlotSpec& spec);

}  // namespace rgif::experiments
