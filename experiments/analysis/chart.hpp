#pragma once

#include <opencv2/core.hpp>
#include <string>
#include <utility>
#include <vector>

#include "analysis/marks.hpp"
#include "analysis/results.hpp"
#include "catalogue/text/words.hpp"
#include "config/plot_spec.hpp"

namespace rgif::experiments {

struct Series {
  std::string label;
  std::vector<cv::Point2d> points;
  std::string name;  ///< The field's plain value, which picks its style.
  Marks marks;
  Names point_names;  ///< Of a sweep in a scatter plot: the parameter's value at each point.
  bool level =
      false;  ///< Its method lacks the field on the x axis, so it is the same at each tick.
};

/// What a plot shows, apart from how gnuplot is told to draw it.
struct Chart {
  std::string x_label;
  std::string y_label;
  std::vector<std::pair<double, std::string>> x_ticks;  ///< Empty: automatic.
  bool named_x = false;                                 ///< The ticks are names, evenly spaced.
  std::vector<Series> series;
  /// Of a scatter plot: the points that no other beats on both axes.
  std::vector<cv::Point2d> front;
  std::string timed_on;  ///< The machine and thread count of its times, if it has any.
  std::string part;      ///< "12 of 264 jobs", if some are left out.
};

/// Of whatever part of its jobs has finished.
Chart make_chart(const Results& results, const PlotSpec& spec);

}  // namespace rgif::experiments
