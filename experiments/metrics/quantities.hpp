#pragma once

#include <string>
#include <vector>

#include "catalogue/task.hpp"
#include "catalogue/text/words.hpp"

namespace rgif::experiments {

/// Anything that a table, a plot or a claim can show about a job.
struct Quantity {
  enum class Better { kLower, kHigher, kNeither };
  /// How several scenes' values become one.
  enum class Pooling { kMean, kGeometricMean, kLeast, kGreatest };

  enum Trait : unsigned {
    // The tasks that have it as a metric. With none of these, it is a cost or a diagnostic.
    kOfDepth = 1U << 0U,
    kOfPictures = 1U << 1U,
    kOfLayers = 1U << 2U,  ///< Detail enhancement and tone mapping.
    kOfAll = kOfDepth | kOfPictures | kOfLayers,

    kLength = 1U << 3U,         ///< In the truth's units, so a dataset's `unit` scales it.
    kTime = 1U << 4U,           ///< It depends on the machine and the thread count.
    kAlways = 1U << 5U,         ///< Every single frame with a truth has it.
    kFromReference = 1U << 6U,  ///< It needs the result of the config's `reference`.
    /// Whether a case has it depends on the result, so a mean over only some would flatter.
    kAllOrNone = 1U << 7U,
    kPixelMean = 1U << 8U,      ///< A mean over the scored pixels, which cases can pool.
    kPixelRms = 1U << 9U,       ///< The root of such a mean.
    kInverseDepth = 1U << 10U,  ///< It needs to know how long the dataset's unit is.
  };

  std::string name;
  std::string words;
  std::string unit;
  unsigned traits = 0;
  Better better = Better::kLower;
  std::string format = "{:.3f}";
  Pooling pooling = Pooling::kMean;
  std::string phase;  ///< Of a part of the time: its name in a summary.

  [[nodiscard]] bool has(Trait trait) const { return (traits & trait) != 0; }
  /// "PSNR (dB)"
  [[nodiscard]] std::string title() const {
    return unit.empty() ? words : words + " (" + unit + ")";
  }
  [[nodiscard]] std::string text(double value) const;
  /// Of one value or more. `geometric` is for a quantity that has no pooling of its own.
  [[nodiscard]] double pooled(const std::vector<double>& values, bool geometric = false) const;
  /// Its value over the pixels of all cases together, given how many each has.
  [[nodiscard]] double over_all_pixels(const std::vector<double>& values,
                                       const std::vector<double>& pixels) const;
  /// `value`, with its sign turned so that less is better.
  [[nodiscard]] double cost(double value) const {
    return better == Better::kHigher ? -value : value;
  }
};

/// Throws an `InputError` for an unknown name.
const Quantity& quantity(const std::string& name);

/// Whether the name is that of a `Quantity::kTime`. It may be any text.
bool is_time(const std::string& name);

/// The task's metrics, the chief one first.
Names metrics_of(Task task);

/// The costs and diagnostics that any job may have.
Names run_quantities();

/// The parts that add up to `seconds`, in the order in which they are stacked.
Names phase_quantities();
/// The metrics, the costs and the diagnostics.
Names quantities_of(Task task);

}  // namespace rgif::experiments
