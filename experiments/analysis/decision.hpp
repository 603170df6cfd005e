#pragma once

#include <optional>
#include <string>
#include <vector>

/// From paired scores to a verdict. Nothing here reads a file, selects a job or words a sentence.
namespace rgif::experiments {

enum class Finding {
  kHolds,
  kHoldsInPart,
  kInconclusive,
  kNoRealDifference,
  kDoesNotHold,
  kNotMeasured,
  kJudgedByEye  ///< Its data has no truth.
};

/// The scores of two methods on one input.
struct PairedScore {
  /// What is drawn independently, as a rule the scene. Its noise seeds share its name: they make
  /// its mean more exact, and are no further evidence about other scenes.
  std::string sample;
  double subject = 0;
  double rival = 0;
  bool untuned = false;  ///< No parameter was tuned on this scene.
};

struct Criterion {
  bool higher_is_better = false;
  /// Scores are compared by the logarithm of their ratio, so that a half and a double cancel. Gains
  /// and margins are then percent of the rival's score, and not the metric's units.
  bool relative = false;
  double margin = 0;   ///< The gain to reach.
  bool strict = true;  ///< A gain of exactly the margin is too little, as a tie beats nothing.
  double confidence = 0.95;
  std::optional<double> negligible;  ///< A gain or a loss up to this is no real difference.
};

struct Interval {
  double low = 0;
  double high = 0;
};

struct Decision {
  Finding finding = Finding::kNotMeasured;
  int samples = 0;
  int won = 0;  ///< The samples on which the subject is the better.
  /// Means over the samples.
  double subject = 0;
  double rival = 0;
  double gain = 0;
  std::optional<Interval> interval;    ///< Of the gain. One sample has none.
  std::optional<double> untuned_gain;  ///< If some samples are untuned, and not all.

  /// The interval, or else the gain alone.
  [[nodiscard]] Interval range() const { return interval.value_or(Interval{gain, gain}); }
};

/// Takes Student's two-sided interval of the samples' mean gain. The claim holds if all of it
/// reaches the margin, and does not hold if none of it does. It is inconclusive if the interval
/// spans the margin, if there is one sample, or if the untuned scenes' mean says the opposite.
/// An interval that is negligible throughout is no real difference, whichever side it is on.
Decision decide(const std::vector<PairedScore>& pairs, const Criterion& criterion);

/// For "beats A and B": one loss refutes it, and it holds only if all do. A tie
/// refutes it too; it is no real difference only if all are ties.
Finding all_of_these(const std::vector<Finding>& findings);

/// For "at each factor": the same, but it holds in part if it holds at one and is refuted at
/// another.
Finding at_each_of_these(const std::vector<Finding>& findings);

}  // namespace rgif::experiments
