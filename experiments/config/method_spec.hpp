#pragma once

#include <string>
#include <vector>

#include "catalogue/method.hpp"
#include "catalogue/parameters.hpp"
#include "catalogue/text/words.hpp"
#include "catalogue/text/yaml.hpp"
#include "catalogue/tuned.hpp"
#include "config/external_spec.hpp"
#include "config/grid.hpp"
#include "config/search_axis.hpp"
#include "system/folders.hpp"

namespace rgif::experiments {

struct Experiment;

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

  /// False for stored results.
  [[nodiscard]] bool runs() const {
    return method != nullptr || external.python || !external.command.empty();
  }
};

/// One item of `methods:`.
MethodSpec parse_method(const Yaml& node, const Experiment& experiment);

}  // namespace rgif::experiments
