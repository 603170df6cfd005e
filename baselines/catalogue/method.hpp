#pragma once

#include <functional>
#include <memory>

#include "catalogue/parameters.hpp"
#include "catalogue/task.hpp"
#include "rgif/pipeline.hpp"
#include "rgif/summary.hpp"

namespace rgif::inline catalogue {

/// How to run, and what to record besides the result. A method ignores what it cannot offer.
struct Controls {
  std::size_t memory_limit = 0;
  bool energy = false;
  bool residuals = false;
  bool data_view = false;
  /// Sees each iteration's estimate in the input's units; the image is empty if it is not whole.
  std::function<void(const Iteration&, const cv::Mat&)> watch;
};

/// What a method can tell about a run.
struct Notes {
  std::vector<Summary> summaries;
  std::map<std::string, cv::Mat> images;  ///< "bandwidth", "data_view", "base"
  Settings findings;                      ///< What it read from its input, such as the noise.
};

/// What a method keeps from one frame of a stream to the next, while its settings stay the same.
/// Copies share the one object.
class Workspace {
 public:
  /// Makes the object on the first call. A method always asks for the same type.
  template <class Kept, class... Arguments>
  Kept& get(const Arguments&... arguments) const {
    if (!*slot_) *slot_ = std::make_shared<Kept>(arguments...);
    return *static_cast<Kept*>(slot_->get());
  }

 private:
  std::shared_ptr<std::shared_ptr<void>> slot_ = std::make_shared<std::shared_ptr<void>>();
};

/// All that a method gets. It never sees a truth or a scene's name.
struct Call {
  Task task;
  const Prepared& input;
  const Values& values;
  int layer;  ///< In tone mapping: 0, 1 or 2, each to be smoother than the last.
  const Controls& controls;
  Notes& notes;
  Workspace workspace{};
};

/// A catalogue entry. The build finds each function `Method NAME_entry()` in the files of
/// `methods/`. The commands, the YAML checks and Python all read it.
struct Method {
  std::string name;
  std::string citation;
  std::vector<Task> tasks;
  std::vector<Parameter> parameters;
  /// Returns floats on 0..255, of the size and channels of `call.input.problem.target`.
  std::function<cv::Mat(const Call& call)> run;
  /// Its formulas are not confirmed against its authors' program, and every label says so.
  bool approximation = false;
  /// Instead of `run`, for a tone mapper that has no layers: radiance to 0..1.
  std::function<cv::Mat(const cv::Mat& radiance, const Values& values, double exposure,
                        double saturation)>
      map_tones;
  /// Rejects settings that are valid one by one but not together.
  std::function<void(const Values& values)> check;
  /// Whether a run will leave a "bandwidth" map. Empty: never.
  std::function<bool(Task task, const Values& values)> adapts;

  std::string code_hash;  ///< Filled in by the catalogue.
};

}  // namespace rgif::inline catalogue
