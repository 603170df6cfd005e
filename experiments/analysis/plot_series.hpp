#pragma once

#include <string>
#include <vector>

#include "analysis/row.hpp"
#include "config/plot_spec.hpp"

/// Which rows make each series of a plot.
namespace rgif::experiments {

struct SeriesRows {
  std::string label;
  std::string name;   ///< The same without a mark or the field's name.
  std::string sweep;  ///< In a scatter plot, the parameter along which it runs, if any.
  Rows rows;
};

/// In the order of first appearance. A row without the series' field goes by its variant.
std::vector<SeriesRows> series_of(const Rows& rows, const PlotSpec& spec);

/// The rows that can be drawn so that all points are means over the same cases. A point that has
/// begun and lacks a case takes that case from every point. If that leaves nothing, the points
/// that are whole remain.
Rows finished_part(const Rows& rows, const PlotSpec& spec);

}  // namespace rgif::experiments
