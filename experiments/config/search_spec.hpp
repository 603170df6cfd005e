#pragma once

#include <map>
#include <optional>

#include "catalogue/method.hpp"
#include "text/yaml.hpp"

/// What a config says to `rgif-bench tune`.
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

/// `fixed` are the method's other settings.
Search parse_search(const Yaml& node, const Method* method, const Settings& fixed);

/// How one dataset counts in the cost of a search.
struct TunedDataset {
  Names metrics;
  double weight = 1;
  Settings settings;  ///< For the method, on this dataset alone.
};

struct TuneSpec {
  Names per;  ///< "factor", "noise"
  int evaluations = 30;
  bool geometric = false;
  /// The start stays unless the search beats it by this much, in the metric's units and in percent.
  double by = 0;
  double by_percent = 0;
  std::map<std::string, TunedDataset> datasets;  ///< By label; every dataset has an entry.
  /// By metric, the bounds within which its mean must stay.
  std::map<std::string, std::pair<double, double>> keep;
};

TuneSpec parse_tune(const Yaml& node, Task task, const Names& dataset_labels);

}  // namespace rgif::experiments
