#include "config/grid.hpp"

namespace rgif::experiments {

std::vector<Settings> combinations(const ParameterGrid& grid) {
  std::vector<Settings> points{{}};
  for (const auto& [name, values] : grid) {
    std::vector<Settings> extended;
    for (const Settings& point : points) {
      for (const std::string& value : values) extended.push_back(overlay(point, {{name, value}}));
    }
    points = std::move(extended);
  }
  return points;
}

double count_combinations(const ParameterGrid& grid) {
  double count = 1;
  for (const auto& axis : grid) count *= static_cast<double>(axis.second.size());
  return count;
}

}  // namespace rgif::experiments
