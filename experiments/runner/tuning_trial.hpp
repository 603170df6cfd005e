#pragma once

#include <map>
#include <opencv2/core.hpp>
#include <optional>
#include <string>
#include <tuple>
#include <vector>

#include "catalogue/tuned.hpp"
#include "config/experiment.hpp"
#include "datasets/cases.hpp"
#include "datasets/scene.hpp"
#include "runner/python_methods.hpp"
#include "runner/tuning_cost.hpp"

/// What a search tries its values on.
namespace rgif::experiments {

struct TuningCase {
  const Case* source = nullptr;
  std::optional<Scene> scene;  ///< Of a large set, only the first few stay in memory.
};

/// The cases that share one set of parameters, by dataset, factor and noise.
struct TuningGroup {
  TunedEntry entry;
  std::map<std::tuple<std::string, double, double>, std::vector<TuningCase>> parts;
};

/// Of the tuning scenes. They point into `cases`.
std::vector<TuningGroup> tuning_groups(const Experiment& experiment, const Cases& cases);

/// Runs any kind of method on a group, and scores it.
class TuningTrial {
 public:
  explicit TuningTrial(const Experiment& experiment) : experiment_(experiment) {}

  /// Nothing if the method fails on a scene.
  std::vector<ScoredPart> score_group(const MethodSpec& spec, const TuningGroup& group,
                                      const Settings& settings);

 private:
  cv::Mat run(const MethodSpec& spec, const Case& source, const Scene& scene,
              const Settings& settings);

  const Experiment& experiment_;
  PythonMethods python_{true};
};

}  // namespace rgif::experiments
