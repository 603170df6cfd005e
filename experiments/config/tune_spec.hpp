#pragma once

#include <map>
#include <string>
#include <utility>

#include "catalogue/parameters.hpp"
#include "catalogue/task.hpp"
#include "catalogue/text/words.hpp"
#include "catalogue/text/yaml.hpp"

namespace rgif::experiments {

/// How one dataset counts in the cost of a search.
struct TunedDataset {
  Names metrics;
  double weight = 1;
  Settings settings;  ///< For the method, on this dataset alone.
};

/// What a config says to `rgif-bench tune`.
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

/// The map under `tune:`.
TuneSpec parse_tune(const Yaml& node, Task task, const Names& dataset_labels);

}  // namespace rgif::experiments
