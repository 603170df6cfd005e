#pragma once

#include <functional>
#include <vector>

#include "core/pipeline/task.hpp"
#include "rgif/algorithm.hpp"
#include "rgif/options.hpp"

namespace rgif {

/// RGIF's parameters for a task, where the user gives none: one set, or one for each layer. For
/// depth they are the paper's; see `depth_defaults`.
std::vector<Options> default_options(Task task, double factor);

struct RgifSetup {
  std::vector<Options> layers;  ///< The last serves for all further layers.
  bool after_median = false;    ///< Minimises `after_median` of the problem.
  /// The model moves whole surfaces along with their edges. This share of the result's drift from
  /// the samples is taken back afterwards, which suits samples that have little noise.
  double feedback = 0;
  bool expects_depth = false;
  /// The first estimate, in the input's units and of the result's size. Where it is empty or not
  /// finite, the target stands in.
  cv::Mat initial;
  bool data_view = false;  ///< Adds `data_term_view` of the result to the summary's images.
  /// Sees each iteration's estimate in the input's units; the image is empty if it is not whole.
  /// Returning false ends the run there.
  Callback watch;
};

/// The paper's method, for the pipeline.
class RgifAlgorithm final : public Algorithm {
 public:
  /// Throws an `InputError` for wrong options.
  explicit RgifAlgorithm(RgifSetup setup);

  MethodResult run(const Prepared& input, int layer) override;
  [[nodiscard]] Abilities abilities() const override;

 private:
  RgifSetup setup_;
};

/// The parts of such a run that `minimise` returns.
Result as_result(const MethodResult& run);

}  // namespace rgif
