#include "plus/number_names.hpp"

#include <iterator>
#include <sstream>

#include "plus/constants.hpp"
#include "plus/fitted_table.hpp"

namespace rgif::plus {
namespace {

/// When a new fit drops a factor that a release has had, its name belongs here.
constexpr const char* kDroppedFactors = R"(
reach.noisy_coarse reach.abrupt reach.fast_point reach.bicubic reach.bicubic_fine reach.lattice
outer_first.fast_point outer_first.bicubic_coarse outer_last.fast_point outer_last.bicubic
outer_last.bicubic_fine middle.trusted middle.fast_point middle.bicubic luma.lattice
luma.lattice_coarse chroma.scattered chroma.bicubic chroma.lattice_fine
colour_power_first.fast_noisy colour_power_first.bicubic_coarse colour_power_first.lattice
colour_power_first.lattice_fine colour_power_last.fast_noisy colour_power_last.fast_point
colour_power_last.bicubic_coarse colour_power_last.lattice colour_power_last.lattice_fine
floor_last.fast floor_last.bicubic floor_last.lattice delta_first.bicubic_coarse delta_last.bicubic
delta_last.bicubic_coarse delta_last.bicubic_fine delta_noise.point delta_noise.abrupt
delta_noise.lattice_fine depth_power_first.noisy_coarse depth_power_first.lattice_coarse
depth_power_last.coarse depth_power_last.fast_point depth_power_last.bicubic_coarse
depth_power_last.lattice_fine release.coarse grip.point grip.fast_point grip.lattice_coarse
slope_gain.point slope_gain.fast_point slope_gain.bicubic_coarse slope_gain.bicubic_fine
slope_gain.lattice_fine slack_last.dense pace.bicubic_coarse pace.lattice colour_pace.bicubic_coarse
step_length.bicubic step_length.bicubic_coarse friction.noisy_coarse friction.point
friction.fast_noisy friction.fast_point friction.lattice_coarse plane_radius.point plane_radius.area
plane_radius.fast_noisy plane_radius.fast_point plane_noise.fast_point plane_width.coarse
plane_width.fast_noisy plane_misfit.fast_point plane_misfit.lattice plane_growth.area
plane_growth.fast_noisy
)";

}  // namespace

std::vector<std::string> fitted_number_names() {
  std::vector<std::string> names;
  Constants unused{};
  for (const ConstantKey& key : keys_of(unused)) {
    for (const auto& cell : fitted_table().rows.at(key.name))
      names.push_back(number_name(fitted_table(), key.name, cell.first));
  }
  return names;
}

std::vector<std::string> dropped_number_names() {
  std::istringstream words(kDroppedFactors);
  std::vector<std::string> names(std::istream_iterator<std::string>(words), {});
  // A new fit may bring a factor back.
  for (const std::string& name : fitted_number_names()) std::erase(names, name);
  return names;
}

}  // namespace rgif::plus
