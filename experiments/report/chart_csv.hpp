#pragma once

#include <string>

#include "analysis/chart.hpp"

namespace rgif::experiments {

/// A line for each point: its series, and its two values under the titles of their axes. Further
/// columns have a sweep's parameter, and what the plot says of its times and its missing jobs.
std::string chart_csv(const Chart& chart, const PlotSpec& spec);

}  // namespace rgif::experiments
