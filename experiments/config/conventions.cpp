#include "config/conventions.hpp"

#include <fmt/ranges.h>

namespace rgif::experiments {

std::string Conventions::result_key() const {
  return (holes ? fmt::format(" holes [{}]", fmt::join(*holes, ",")) : "") +
         (channel.empty() ? "" : " channel " + channel) + (align.empty() ? "" : " align " + align) +
         (frames.count > 1
              ? fmt::format(" frames {} kind {}", frames.count, static_cast<int>(frames.kind))
              : "") +
         (temporal ? " temporal" : "");
}

std::string Conventions::score_key() const {
  return result_key() + (border != 0 ? fmt::format(" border {}", border) : "") +
         (unit_scale != 1 ? fmt::format(" scale {}", unit_scale) : "");
}

Names with_convention_keys(Names keys) {
  keys.insert(keys.end(), {"holes", "border", "unit", "channel", "align"});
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
  conventions.border = node["border"].integer(0, 100'000, conventions.border);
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
