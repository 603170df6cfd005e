#include "plus/constants.hpp"

#include <algorithm>
#include <string_view>

#include "plus/fitted.hpp"

namespace rgif::plus {
namespace {

/// What a number's name says: the index of its constant, and its condition unless it is the base.
struct Role {
  std::size_t constant;
  float Conditions::*condition = nullptr;
};

Role role_of(std::string_view name) {
  const std::size_t dot = std::min(name.find('.'), name.size());
  Constants unused{};
  const std::vector<numbers::Key> keys = numbers::keys(unused);
  const auto key = std::ranges::find(keys, name.substr(0, dot), &numbers::Key::name);
  Role role{static_cast<std::size_t>(key - keys.begin())};
  for (const numbers::Condition& condition : numbers::kConditions) {
    if (dot < name.size() && name.substr(dot + 1) == condition.name)
      role.condition = condition.member;
  }
  return role;
}

}  // namespace

std::vector<numbers::Key> numbers::keys(Constants& of) {
  return {{"reach", &of.reach, {.low = 2, .high = 29}},
          {"outer_first", &of.outer.first},
          {"outer_last", &of.outer.last},
          {"middle", &of.middle},
          {"luma", &of.luma},
          {"chroma", &of.chroma},
          {"colour_power_first", &of.colour_power.first, {.high = 4}},
          {"colour_power_last", &of.colour_power.last, {.high = 4}},
          {"floor_first", &of.floor.first},
          {"floor_last", &of.floor.last},
          {"delta_first", &of.delta.first},
          {"delta_last", &of.delta.last},
          {"delta_noise", &of.delta_noise},
          {"depth_power_first", &of.depth_power.first, {.high = 4}},
          {"depth_power_last", &of.depth_power.last, {.high = 4}},
          {"release", &of.cut_off},
          {"grip", &of.point_emphasis},
          {"slope_gain", &of.slope_gain, {.high = 1.3}},
          {"slope_scale", &of.slope_scale},
          {"slope_decay", &of.slope_decay},
          {"slack_first", &of.data_variance.first},
          {"slack_last", &of.data_variance.last},
          {"least_noise", &of.least_noise},
          {"exact_noise", &of.exact_noise, {.low = 0.3}},
          {"pace", &of.ramp_power},
          {"colour_pace", &of.colour_ramp_power},
          {"step_length", &of.step_length, {.high = 1.9}},
          {"friction", &of.momentum_loss, {.low = 0.05}},
          {"plane_radius", &of.plane_radius, {.low = 4, .high = 32}},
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
  static const std::vector<Role> roles = [] {
    std::vector<Role> list;
    for (const numbers::Number& number : numbers::fitted()) list.push_back(role_of(number.name));
    return list;
  }();
  Constants constants{};
  const std::vector<numbers::Key> keys = numbers::keys(constants);
  std::vector<double> values(keys.size(), 1);
  for (std::size_t i = 0; i < roles.size(); ++i) {
    auto [name, value] = numbers::fitted()[i];
    if (const auto found = scaling.find(name); found != scaling.end()) value *= found->second;
    values[roles[i].constant] *=
        roles[i].condition == nullptr ? value : std::pow(value, conditions.*roles[i].condition);
  }
  for (std::size_t k = 0; k < keys.size(); ++k)
    *keys[k].value =
        static_cast<float>(std::clamp(values[k], keys[k].bounds.low, keys[k].bounds.high));
  return constants;
}

const std::vector<std::string>& number_names() {
  static const std::vector<std::string> names = [] {
    std::vector<std::string> list;
    for (const numbers::Number& number : numbers::fitted()) list.emplace_back(number.name);
    return list;
  }();
  return names;
}

const std::vector<std::string>& dropped_names() {
  static const std::vector<std::string> names = [] {
    std::vector<std::string> list;
    Constants unused{};
    for (const numbers::Key& key : numbers::keys(unused)) {
      for (const numbers::Condition& condition : numbers::kConditions) {
        const std::string name = std::string(key.name) + "." + condition.name;
        if (std::ranges::count(number_names(), name) == 0) list.push_back(name);
      }
    }
    return list;
  }();
  return names;
}

}  // namespace rgif::plus
