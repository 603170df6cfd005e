#pragma once

#include <string>
#include <vector>

#include "config/tune_spec.hpp"
#include "metrics/metrics.hpp"

namespace rgif::experiments {

/// The scores of one dataset at one factor and noise level, a set for each scene.
struct ScoredPart {
  std::string dataset;
  std::vector<Scores> scenes;
};

struct TuningCost {
  double mean = 0;     ///< Of the metric, as a table would show it.
  double outside = 0;  ///< How far the metrics under `keep` are outside their bounds.
  double cost = 0;     ///< What is minimised.
};

/// The arithmetic mean is over all scenes. The geometric one is over each part's mean of each of
/// its metrics, so that units do not matter. Both take the datasets' weights.
/// Throws `InputError` if a part has no value for a metric.
TuningCost tuning_cost(const TuneSpec& tune, const std::vector<ScoredPart>& parts);

}  // namespace rgif::experiments
