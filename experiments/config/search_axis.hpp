#pragma once

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "catalogue/parameters.hpp"
#include "catalogue/text/words.hpp"
#include "catalogue/text/yaml.hpp"

namespace rgif::experiments {

/// One parameter under `search:`. It takes values from a list or, if that is empty, any number.
struct SearchAxis {
  std::string name;
  Names values;

  bool logarithmic = false;
  bool whole = false;
  /// Where the best value is expected. It may lie outside, but never outside `lowest..highest`.
  std::optional<std::pair<double, double>> range;
  double lowest = 0;
  double highest = 0;
  std::optional<double> start;
  double step = 0;  ///< The first one: an amount or, if `logarithmic`, a factor.
};
using Search = std::vector<SearchAxis>;

/// A range of a parameter of the catalogue's, which may widen up to that parameter's limits.
SearchAxis parse_range(const Yaml& node, const Parameter& parameter);
/// One of someone else's method. Its limits are not known, so its ends are firm by default.
SearchAxis parse_free_range(const Yaml& node, const std::string& name);

}  // namespace rgif::experiments
