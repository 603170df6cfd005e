#include "plus/constants.hpp"

#include <algorithm>

namespace rgif::plus {

std::vector<ConstantKey> keys_of(Constants& of) {
  constexpr double kLeast = ConstantKey{}.low;
  constexpr double kSteepestPower = 4;
  // The names are stored in users' configs, so they stay when a member's name changes.
  return {{"reach", &of.reach, 2, kMaxReach - 1},
          {"outer_first", &of.outer.first},
          {"outer_last", &of.outer.last},
          {"middle", &of.middle},
          {"luma", &of.luma},
          {"chroma", &of.chroma},
          {"colour_power_first", &of.colour_power.first, kLeast, kSteepestPower},
          {"colour_power_last", &of.colour_power.last, kLeast, kSteepestPower},
          {"floor_first", &of.floor.first},
          {"floor_last", &of.floor.last},
          {"delta_first", &of.delta.first},
          {"delta_last", &of.delta.last},
          {"delta_noise", &of.delta_noise},
          {"depth_power_first", &of.depth_power.first, kLeast, kSteepestPower},
          {"depth_power_last", &of.depth_power.last, kLeast, kSteepestPower},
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
  Constants constants{};
  for (const ConstantKey& key : keys_of(constants)) {
    const double value = fitted_value(fitted_table(), key.name, conditions, scaling);
    *key.value = static_cast<float>(std::clamp(value, key.low, key.high));
  }
  return constants;
}

}  // namespace rgif::plus
