#pragma once

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "catalogue/method.hpp"
#include "catalogue/parameters.hpp"
#include "catalogue/text/words.hpp"
#include "catalogue/text/yaml.hpp"
#include "catalogue/tuned.hpp"
#include "config/grid.hpp"
#include "system/folders.hpp"

namespace rgif::experiments {

struct Experiment;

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

/// Someone else's method: a folder or manifest of results, or a program.
struct External {
  fs::path folder;
  std::string manifest;
  std::string pattern;
  Names command;
  double time_limit = 600;
  std::string input_format;
  std::string output_format;
};

struct MethodSpec {
  std::string label;
  Task task = Task::kUpsample;
  const Method* method = nullptr;  ///< Null for an external one.
  External external;
  Settings settings;
  ParameterGrid grid;
  std::string tuning_name;     ///< The file in configs/methods that `tune` writes.
  Tuning tuning;               ///< From `tuned:`.
  std::string bundled_tuning;  ///< The name under `tuned:`, if it is a bundled one.
  Search search;
  Tuning search_start;                ///< From `start:`.
  std::vector<fs::path> tuned_files;  ///< Those that `tuned:` and `start:` name.
  Names record;
  bool temporal = false;  ///< Runs with `DepthOptions::temporal`.
};

/// One item of `methods:`.
MethodSpec parse_method(const Yaml& node, const Experiment& experiment);

}  // namespace rgif::experiments
