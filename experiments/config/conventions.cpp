#include "config/conventions.hpp"

#include <fmt/ranges.h>

#include <map>
#include <regex>

#include "io/text/strings.hpp"

namespace rgif::experiments {
namespace {

Border parse_border(const Yaml& node, const Border& fallback) {
  constexpr int kWidest = 100'000;
  if (!node) return fallback;
  if (!node.is_map()) return node.integer(0, kWidest);
  node.allow({"top", "bottom", "left", "right"});
  Border border;
  border.top = node["top"].integer(0, kWidest, 0);
  border.bottom = node["bottom"].integer(0, kWidest, 0);
  border.left = node["left"].integer(0, kWidest, 0);
  border.right = node["right"].integer(0, kWidest, 0);
  return border;
}

}  // namespace

std::optional<double> Conventions::metres() const {
  static const std::map<std::string, double> lengths{{"", 1},      {"c", 1e-2},     {"centi", 1e-2},
                                                     {"m", 1e-3},  {"milli", 1e-3}, {"k", 1e3},
                                                     {"kilo", 1e3}};
  static const std::regex length("(.*?)(m|metres?|meters?)");
  const std::string name = lower_case(unit);
  std::smatch parts;
  if (!std::regex_match(name, parts, length) || !lengths.contains(parts[1])) return std::nullopt;
  return unit_scale * lengths.at(parts[1]);
}

std::string Conventions::result_key() const {
  return (holes ? fmt::format(" holes [{}]", fmt::join(*holes, ",")) : "") +
         (channel.empty() ? "" : " channel " + channel) + (align.empty() ? "" : " align " + align) +
         (frames.count > 1
              ? fmt::format(" frames {} kind {}", frames.count, static_cast<int>(frames.kind))
              : "") +
         (temporal ? " temporal" : "");
}

std::string Conventions::score_key() const {
  std::string key = result_key();
  if (border.widest() > 0)
    key += fmt::format(" border {} {} {} {}", border.top, border.bottom, border.left, border.right);
  if (unit_scale != 1) key += fmt::format(" scale {}", unit_scale);
  if (max_depth) key += fmt::format(" cap {}", *max_depth);
  if (const auto length = metres()) key += fmt::format(" metres {}", *length);
  return key;
}

Names with_convention_keys(Names keys) {
  keys.insert(keys.end(), {"holes", "border", "max_depth", "unit", "channel", "align"});
  return keys;
}

Conventions parse_conventions(const Yaml& node, Conventions conventions) {
  if (const Yaml holes = node["holes"]) {
    std::vector<double> marks;
    if (holes.texts() != Names{"none"}) {
      for (const Yaml& mark : holes.items()) marks.push_back(mark.number(-1e300, 1e300));
    }
    conventions.holes = marks;
  }
  conventions.border = parse_border(node["border"], conventions.border);
  if (node["max_depth"]) conventions.max_depth = node["max_depth"].number(-1e300, 1e300);
  if (const Yaml unit = node["unit"]) {
    if (!unit.is_map())
      unit.fail(
          "a unit is its name and what the files' values are multiplied by to get it, as in "
          "{name: cm, scale: 100} for files in metres");
    unit.allow({"name", "scale"});
    conventions.unit = unit["name"].text();
    conventions.unit_scale = unit["scale"].number(1e-12, 1e12, 1);
  }
  conventions.channel = node["channel"].text(conventions.channel);
  conventions.align = node["align"].choice({"stretch", "top-left", "centre"}, conventions.align);
  return conventions;
}

}  // namespace rgif::experiments
