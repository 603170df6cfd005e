#include "runner/tuning_cost.hpp"

#include <algorithm>
#include <cmath>

#include "metrics/quantities.hpp"
#include "rgif/error.hpp"

namespace rgif::experiments {
namespace {

// Steep enough that no gain pays for leaving the bounds, and still a slope that leads back.
constexpr double kPenaltyOutside = 100;
// So that one perfect part does not make every point's geometric mean zero.
constexpr double kLeastError = 1e-12;

/// Scenes without the metric, such as one with no edge, do not count, as in a table.
double part_mean(const ScoredPart& part, const std::string& metric) {
  std::vector<double> values;
  for (const Scores& scores : part.scenes) {
    if (scores.contains(metric)) values.push_back(scores.at(metric));
  }
  if (values.empty())
    reject("no scene of {} has a value for {}; tune for another metric", part.dataset, metric);
  if (values.size() < part.scenes.size() && quantity(metric).has(Quantity::kAllOrNone))
    return HUGE_VAL;
  return quantity(metric).pooled(values);
}

}  // namespace

TuningCost tuning_cost(const TuneSpec& tune, const std::vector<ScoredPart>& parts) {
  double sum = 0;
  double weights = 0;
  TuningCost total;
  for (const ScoredPart& part : parts) {
    const TunedDataset& dataset = tune.datasets.at(part.dataset);
    for (const std::string& metric : dataset.metrics) {
      const double mean = part_mean(part, metric);
      const double weight =
          dataset.weight * (tune.geometric ? 1 : static_cast<double>(part.scenes.size()));
      sum += weight * (tune.geometric ? std::log(std::max(mean, kLeastError)) : mean);
      weights += weight;
    }
    for (const auto& [metric, bounds] : tune.keep) {
      const double mean = part_mean(part, metric);
      total.outside += std::abs(mean - std::clamp(mean, bounds.first, bounds.second));
    }
  }
  total.mean = tune.geometric ? std::exp(sum / weights) : sum / weights;
  total.cost = quantity(tune.datasets.begin()->second.metrics.front()).cost(total.mean) +
               kPenaltyOutside * total.outside;
  return total;
}

}  // namespace rgif::experiments
