#pragma once

#include <map>
#include <string>
#include <vector>

#include "catalogue/text/yaml.hpp"
#include "config/experiment.hpp"
#include "config/job_fields.hpp"
#include "datasets/recipe.hpp"
#include "datasets/scene.hpp"

namespace rgif::experiments {

/// One input to run methods on.
struct Case {
  Fields fields;
  Recipe recipe;
  double noise = 0;     ///< Picks among tuned parameters, even where the input is a file.
  std::string dataset;  ///< Its label in the config.
  Yaml node;            ///< The dataset's, for errors.
  Fields parts;         ///< The values of the {names} in its files' patterns.

  /// Generated here, so that pictures of it may be published.
  [[nodiscard]] bool synthetic() const { return recipe.files.empty(); }
  [[nodiscard]] Scene load() const;
};

struct Cases {
  std::vector<Case> cases;
  /// By dataset: its credit and its degradation, to print under tables.
  std::map<std::string, std::string> notes;
};

/// Lists an experiment's cases without reading an image, unless a function yields them. With
/// `tiny`, every scene is replaced by a small generated one of the same name, to try a config in
/// seconds.
Cases list_cases(const Experiment& experiment, bool tiny);

}  // namespace rgif::experiments
