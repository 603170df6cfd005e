#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "catalogue/parameters.hpp"
#include "catalogue/task.hpp"
#include "rgif/algorithm.hpp"
#include "rgif/options.hpp"
#include "rgif/pipeline.hpp"

namespace rgif {
// Inline, so that an entry in any namespace under rgif finds these names.
inline namespace catalogue {

/// How to run, and what to record besides the result. A method ignores what it cannot offer.
struct Controls {
  std::size_t memory_limit = 0;
  bool energy = false;
  bool residuals = false;
  bool data_view = false;
  /// Sees each iteration's estimate in the input's units; the image is empty if it is not whole.
  /// Returning false ends the run there.
  Callback watch;
  cv::Mat
      initial;  ///< A first estimate, in the input's units. A method that takes none refuses it.
  bool cloud = false;  ///< The result is for a point cloud, which wants sharp edges.
};

/// All that a method is made from. It never sees a truth or a scene's name.
struct Setup {
  Task task;
  Values values;  ///< Complete: with the defaults and the tuned values.
  double factor;  ///< How many times larger the guide is than the input.
  Controls controls;
};

/// One run of a method that is only a function.
struct Call : Setup {
  const Prepared& input;
  int layer;  ///< In tone mapping: 0, 1 or 2, each to be smoother than the last.
  RunSummary& summary;
};

/// A catalogue entry. The build finds each function `Method NAME_entry()` in `methods/`. The
/// commands, the YAML checks and Python all read it.
struct Method {
  std::string name;
  std::string citation;
  std::vector<Task> tasks;
  std::vector<Parameter> parameters;
  /// Returns floats on 0..255, of the size and channels of `call.input.problem.target`.
  std::function<cv::Mat(const Call& call)> run;
  /// Its formulas are not confirmed against its authors' program, and every label says so.
  bool approximation = false;
  /// In place of `run`, for a method that keeps state or has `Abilities`. It rejects values that
  /// are valid one by one but not together.
  std::function<std::unique_ptr<Algorithm>(const Setup& setup)> make;
  std::string code_hash;  ///< Filled in by the catalogue.
};

}  // namespace catalogue
}  // namespace rgif
