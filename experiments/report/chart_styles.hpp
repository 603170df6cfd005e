#pragma once

#include <string>
#include <vector>

#include "analysis/chart.hpp"

namespace rgif::experiments {

struct SeriesStyle {
  std::string colour;
  int point = 7;  ///< Gnuplot's type of marker.
};

/// A method keeps its style from configs/styles.yaml. Other series take, in turn, those of its
/// spare colours that the chart does not use; `ordered` values of a parameter take its ramp.
std::vector<SeriesStyle> styles_for(const Chart& chart, bool ordered);

}  // namespace rgif::experiments
