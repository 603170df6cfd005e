#include "plus/constants.hpp"

#include <algorithm>

#include "plus/fitted.hpp"

namespace rgif::plus {
namespace {

using numbers::Factor;
using numbers::fitted;
using numbers::Fitted;

std::string name_of(const Fitted& constant, const Factor& factor) {
  return std::string(constant.name) + "." + factor.condition.name;
}

}  // namespace

Constants constants_for(const Conditions& conditions,
                        const std::map<std::string, double>& scaling) {
  const auto scaled = [&](double number, const std::string& name) {
    const auto found = scaling.find(name);
    return found == scaling.end() ? number : number * found->second;
  };
  Constants constants{};
  for (const Fitted& constant : fitted(constants)) {
    double value = scaled(constant.base, constant.name);
    for (const Factor& factor : constant.factors) {
      value *=
          std::pow(scaling.empty() ? factor.value : scaled(factor.value, name_of(constant, factor)),
                   conditions.*factor.condition.member);
    }
    *constant.value =
        static_cast<float>(std::clamp(value, constant.bounds.low, constant.bounds.high));
  }
  return constants;
}

const std::vector<std::string>& number_names() {
  static const std::vector<std::string> names = [] {
    std::vector<std::string> list;
    Constants unused{};
    for (const Fitted& constant : fitted(unused)) {
      list.emplace_back(constant.name);
      for (const Factor& factor : constant.factors) list.push_back(name_of(constant, factor));
    }
    return list;
  }();
  return names;
}

}  // namespace rgif::plus
