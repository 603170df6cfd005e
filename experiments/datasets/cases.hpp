#pragma once

#include "config/presentation.hpp"
#include "datasets/recipe.hpp"

namespace rgif::experiments {

/// One input to run methods on.
struct Case {
  Fields fields;
  double factor = 1;
  double noise = 0;
  /// Generated here, so that pictures of it may be published.
  bool synthetic = false;
  std::function<Scene()> load;
  Conventions conventions;
  std::string dataset;  ///< Its label in the config.
};

struct Cases {
  std::vector<Case> cases;
  /// By dataset: its credit and its degradation, to print under tables.
  std::map<std::string, std::string> notes;
};

/// Lists an experiment's cases without reading an image. With `tiny`, every scene is replaced by a
/// small generated one of the same name, to try a config in seconds.
Cases list_cases(const Experiment& experiment, bool tiny);

}  // namespace rgif::experiments
