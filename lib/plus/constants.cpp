#include "plus/constants.hpp"

#include <algorithm>
#include <iterator>
#include <sstream>

#include "rgif/plus.hpp"

namespace rgif::plus {
namespace {

FittedTable read_table(const char* text) {
  FittedTable table;
  std::istringstream lines(text);
  std::size_t first_column = 0;  // Of the block.
  for (std::string line; std::getline(lines, line);) {
    std::istringstream cells(line);
    cells.imbue(std::locale::classic());
    std::string key;
    cells >> key;
    if (key == "constant") {
      first_column = table.columns.size();
      table.columns.insert(table.columns.end(), std::istream_iterator<std::string>(cells), {});
      continue;
    }
    for (std::size_t column = first_column; column < table.columns.size(); ++column) {
      if (double number = 0; cells >> number) table.rows[key][column] = number;
      cells.clear();  // After a dash.
    }
  }
  return table;
}

/// "reach" for a base value, "reach.noisy" for a factor.
std::string number_name(const std::string& key, std::size_t column) {
  return column == 0 ? key : key + "." + fitted_table().columns[column];
}

/// Of the table's numbers, or else of its dashes.
std::vector<std::string> cell_names(bool fitted) {
  std::vector<std::string> names;
  Constants unused{};
  for (const Key& key : keys_of(unused)) {
    for (std::size_t column = 0; column < fitted_table().columns.size(); ++column) {
      if (fitted_table().rows.at(key.name).contains(column) == fitted)
        names.push_back(number_name(key.name, column));
    }
  }
  return names;
}

}  // namespace

const FittedTable& fitted_table() {
  static const FittedTable table = read_table(kFittedText);
  return table;
}

std::vector<Key> keys_of(Constants& of) {
  constexpr double kLeast = Key{}.low;
  return {{"reach", &of.reach, 2, 29},
          {"outer_first", &of.outer.first},
          {"outer_last", &of.outer.last},
          {"middle", &of.middle},
          {"luma", &of.luma},
          {"chroma", &of.chroma},
          {"colour_power_first", &of.colour_power.first, kLeast, 4},
          {"colour_power_last", &of.colour_power.last, kLeast, 4},
          {"floor_first", &of.floor.first},
          {"floor_last", &of.floor.last},
          {"delta_first", &of.delta.first},
          {"delta_last", &of.delta.last},
          {"delta_noise", &of.delta_noise},
          {"depth_power_first", &of.depth_power.first, kLeast, 4},
          {"depth_power_last", &of.depth_power.last, kLeast, 4},
          {"release", &of.cut_off},
          {"grip", &of.point_emphasis},
          {"slope_gain", &of.slope_gain, kLeast, 1.3},
          {"slope_scale", &of.slope_scale},
          {"slope_decay", &of.slope_decay},
          {"slack_first", &of.data_variance.first},
          {"slack_last", &of.data_variance.last},
          {"least_noise", &of.least_noise},
          {"exact_noise", &of.exact_noise, 0.3},
          {"pace", &of.ramp_power},
          {"colour_pace", &of.colour_ramp_power},
          {"step_length", &of.step_length, kLeast, 1.9},
          {"friction", &of.momentum_loss, 0.05},
          {"plane_radius", &of.plane_radius, 4, 32},
          {"plane_noise", &of.plane_noise},
          {"plane_tolerance", &of.plane_tolerance},
          {"plane_width", &of.plane_width},
          {"plane_misfit", &of.plane_misfit},
          {"plane_mixing", &of.plane_mixing},
          {"plane_pilot", &of.plane_pilot},
          {"plane_growth", &of.plane_growth}};
}

Constants constants_for(const Conditions& conditions,
                        const std::map<std::string, double>& scaling) {
  const FittedTable& table = fitted_table();
  Constants constants{};
  for (const Key& key : keys_of(constants)) {
    double product = 1;
    for (auto [column, number] : table.rows.at(key.name)) {
      if (const auto found = scaling.find(number_name(key.name, column)); found != scaling.end())
        number *= found->second;
      product *= std::pow(number, conditions.at(table.columns[column]));
    }
    *key.value = static_cast<float>(std::clamp(product, key.low, key.high));
  }
  return constants;
}

}  // namespace rgif::plus

const std::vector<std::string>& rgif::plus_number_names() {
  static const std::vector<std::string> names = plus::cell_names(true);
  return names;
}

const std::vector<std::string>& rgif::dropped_plus_number_names() {
  static const std::vector<std::string> names = plus::cell_names(false);
  return names;
}
