#include "catalogue/parameters.hpp"

#include <fmt/ranges.h>

#include <cmath>

#include "rgif/error.hpp"

namespace rgif {
inline namespace catalogue {

Settings overlay(const Settings& under, Settings over) {
  over.insert(under.begin(), under.end());
  return over;
}

std::string settings_text(const Settings& settings) {
  std::string text;
  for (const auto& [name, value] : settings)
    text += fmt::format("{}{}={}", text.empty() ? "" : " ", name, value);
  return text;
}

Parameter Parameter::real(const char* name, std::optional<double> initial, double low, double high,
                          const char* help) {
  return {name, Type::kReal, initial ? number_text(*initial) : "", help, low, high};
}

Parameter Parameter::integer(const char* name, std::optional<int> initial, int low, int high,
                             const char* help) {
  return {name, Type::kInteger,           initial ? number_text(*initial) : "",
          help, static_cast<double>(low), static_cast<double>(high)};
}

Parameter Parameter::flag(const char* name, std::optional<bool> initial, const char* help) {
  return {name, Type::kFlag, initial ? fmt::format("{}", *initial) : "", help};
}

Parameter Parameter::choice(const char* name, Names choices, const char* help) {
  return {name, Type::kChoice, "", help, 0, 0, std::move(choices)};
}

std::string Parameter::allowed() const {
  if (type == Type::kFlag) return "true or false";
  if (type == Type::kChoice) return fmt::format("one of {}", fmt::join(choices, ", "));
  return fmt::format("a {}number from {} to {}", type == Type::kInteger ? "whole " : "", low, high);
}

std::string Parameter::canonical(const std::string& value) const {
  if (type == Type::kChoice) {
    if (contains(choices, value)) return value;
    reject("{} cannot be '{}'; {}", name, value, suggestion(value, choices));
  }
  if (type == Type::kFlag) {
    if (const std::optional<bool> on = parse_flag(value)) return fmt::format("{}", *on);
  } else if (const std::optional<double> number = parse_number(value)) {
    if (*number >= low && *number <= high &&
        (type == Type::kReal || *number == std::floor(*number)))
      return number_text(*number);
  }
  reject("{} is '{}'; use {}", name, value, allowed());
}

double Values::real(const std::string& name) const { return parse_number(text(name)).value_or(0); }

}  // namespace catalogue
}  // namespace rgif
