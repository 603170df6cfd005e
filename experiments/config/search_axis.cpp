#include "config/search_axis.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <tuple>

namespace rgif::experiments {
namespace {

// The optimiser needs finite bounds, and a logarithm a positive one.
constexpr double kLargestSearched = 1e9;
constexpr double kSmallestLogarithmic = 1e-9;
// Powell advises a tenth of the greatest expected change; with few evaluations, bolder is better.
constexpr double kFirstStepOfRange = 0.2;

SearchAxis axis_within(const Yaml& node, const Parameter& parameter, bool widens) {
  SearchAxis axis{parameter.name};
  axis.whole = parameter.type == Parameter::Type::kInteger;
  if (!axis.whole && parameter.type != Parameter::Type::kReal)
    node.fail(fmt::format("'{}' is not a number; list the values to try", axis.name));
  axis.logarithmic = node["scale"].choice({"linear", "log"}, "linear") == "log";
  const double least_positive = axis.whole ? 1 : kSmallestLogarithmic;
  axis.lowest = std::max(parameter.low, axis.logarithmic ? least_positive : -kLargestSearched);
  axis.highest = std::min(parameter.high, kLargestSearched);
  if (node["from"] || node["to"] || !node["step"] || node["widen"]) {
    const double from = node["from"].number(axis.lowest, axis.highest);
    const double to = node["to"].number(axis.lowest, axis.highest);
    if (from >= to) node.fail(fmt::format("'from' must be below 'to' for '{}'", axis.name));
    axis.range = {from, to};
    axis.step =
        axis.logarithmic ? std::pow(to / from, kFirstStepOfRange) : (to - from) * kFirstStepOfRange;
    if (!node["widen"].flag(widens)) std::tie(axis.lowest, axis.highest) = std::pair(from, to);
  }
  axis.step = node["step"].number(axis.logarithmic ? 1.001 : kSmallestLogarithmic, kLargestSearched,
                                  axis.step);
  if (node["start"]) axis.start = node["start"].number(axis.lowest, axis.highest);
  return axis;
}

}  // namespace

SearchAxis parse_range(const Yaml& node, const Parameter& parameter) {
  node.allow({"from", "to", "scale", "start", "step", "widen"});
  return axis_within(node, parameter, true);
}

SearchAxis parse_free_range(const Yaml& node, const std::string& name) {
  node.allow({"from", "to", "scale", "start", "step", "widen", "whole"});
  const auto type = node["whole"].flag() ? Parameter::Type::kInteger : Parameter::Type::kReal;
  return axis_within(node, {.name = name, .type = type, .low = -HUGE_VAL, .high = HUGE_VAL}, false);
}

}  // namespace rgif::experiments
