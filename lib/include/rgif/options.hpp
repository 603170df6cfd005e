#pragma once

#include <array>
#include <cstddef>
#include <functional>
#include <limits>
#include <string_view>

#include "rgif/solver_options.hpp"
#include "rgif/summary.hpp"

namespace rgif {

inline constexpr double kInfinity = std::numeric_limits<double>::infinity();

/// A robust norm, by the weight that it gives to t = (difference / lambda)^2. Each penalty starts
/// as the square of the difference.
enum class Norm {
  kExponential,   ///< exp(-t / 2), the paper's (eq. 4).
  kCauchy,        ///< 1 / (1 + t / 2)
  kGemanMcClure,  ///< 1 / (1 + t / 4)^2
  kTukey,         ///< max(1 - t / 4, 0)^2
  kCharbonnier,   ///< 1 / sqrt(1 + t)
  kHuber,         ///< 1 / sqrt(max(t, 1))
};
inline constexpr std::array<std::string_view, 6> kNormNames{
    "exponential", "cauchy", "geman-mcclure", "tukey", "charbonnier", "huber"};

enum class BandwidthRule {
  kNormalised,  ///< The reading that works; see docs/model.md.
  kPrinted,     ///< Eq. 15 as the paper prints it. It raises the error; kept to show that.
};
inline constexpr std::array<std::string_view, 2> kBandwidthRuleNames{"normalised", "printed"};

/// Sees each iteration and the estimate after it (one channel or all, one tile, on 0..255).
/// The estimate is valid during the call only. Returning false cancels; the result is then the
/// latest estimate.
using Callback = std::function<bool(const Iteration&, const cv::Mat& estimate)>;

/// The model's parameters, named as in the paper. Sigmas and lambdas are on the 0..255 scale.
struct Options {
  double alpha = 0.9;  ///< Weight of smoothness against data, in [0, 1).
  int r_d = 7;         ///< Radius of the data term's patch; 0 compares pixel to pixel.
  int r_s = 7;         ///< Radius of the smoothness term's window.
  double sigma_d = 7;
  double sigma_s = 7;
  double sigma_g = 10;  ///< `kInfinity` ignores the guide.
  double lambda_d = 7;  ///< `kInfinity` makes the term quadratic.
  double lambda_s = 7;
  Norm norm_d = Norm::kExponential;
  Norm norm_s = Norm::kExponential;

  /// Above 1, the windows keep every stride-th row and column: an approximation, faster by about
  /// the stride squared.
  int stride_d = 1;
  int stride_s = 1;

  /// One set of robust weights, from the mean squared difference over channels. The paper filters
  /// channels apart, which is slower and lets their edges drift apart into false colour.
  bool share_weights = false;

  /// Gives each pixel its own lambda, by gradient descent with rate `tau` and smoothness `beta`.
  bool adapt = false;
  BandwidthRule bandwidth_rule = BandwidthRule::kNormalised;
  double beta = 0.5;
  double tau = 0.3;
  /// The least lambda under the normalised rule, as a fraction of the first. The energy always
  /// favours a smaller lambda, and a pixel whose lambda falls below the noise keeps its noise.
  double lambda_floor = 0.65;

  /// Exactly this many reweightings. With 0, they stop once the mean change of a step is below
  /// `min_change`, or after `max_iterations`.
  int iterations = 0;
  int max_iterations = 10;
  double min_change = 0.01;

  /// Cheap steps on windows of stride 3 that come before those, as a better start. An adaptive
  /// bandwidth is found during them, and then held. Skipped when `iterations` is set.
  int warm_up = 0;

  /// A tolerance of 0 is automatic: 0.01 when `iterations` is set, so that a counted step is the
  /// paper's step, and otherwise `rough_tolerance`.
  SolverOptions solver{.preconditioner = Preconditioner::kAuto, .tolerance = 0};
  double rough_tolerance = 0.01;

  /// Bytes for the whole process; 0 takes the machine's or cgroup's limit. If an image needs more,
  /// pcg recomputes its matrix, or at worst works in tiles (`Summary::tiles`); other solvers
  /// refuse.
  std::size_t memory_limit = 0;

  /// Costs about two steps a step, which `PhaseSeconds::observing` reports apart.
  bool record_energy = false;
  Callback callback;

  /// Throws an `InputError` that names the first wrong field.
  void validate() const;
};

}  // namespace rgif
