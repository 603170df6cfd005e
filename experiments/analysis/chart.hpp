#pragma once

#include <opencv2/core.hpp>
#include <string>
#include <utility>
#include <vector>

#include "analysis/marks.hpp"
#include "analysis/results.hpp"
#include "config/presentation.hpp"

namespace rgif::experiments {

struct Series {
  std::string label;
  std::vector<cv::Point2d> points;
  std::string name;  ///< The field's plain value, which picks its style.
  Marks marks;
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

}  // namespace rgif::experiments
