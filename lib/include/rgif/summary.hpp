#pragma once

#include <array>
#include <opencv2/core.hpp>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "rgif/solver_options.hpp"

namespace rgif {

/// A step runs its phases in this order.
struct PhaseSeconds {
  double data_term = 0;
  double smoothness_term = 0;
  double solver_set_up = 0;
  double solve = 0;
  double bandwidth = 0;
  double total = 0;      ///< The method's time: the phases above, copying and allocation.
  double observing = 0;  ///< The energy, recorded residuals and the callback. Not part of `total`.
};

/// One reweighting and its linear solve. Figures are on the model's 0..255 scale.
struct Iteration {
  int index = 0;                 ///< From 1.
  bool warm_up = false;          ///< On thinned windows; see `Options::warm_up`.
  int channel = 0;               ///< 0 when channels share their weights.
  int tile = 0;                  ///< 0 unless the memory limit forced tiles.
  double change = 0;             ///< Mean absolute change of the estimate.
  std::optional<double> energy;  ///< After the step, with `Options::record_energy`.
  SolveReport solve;             ///< Of the channel that took the most iterations.
  /// Of this step alone. The callback's time is added to `observing` once it returns.
  PhaseSeconds seconds;
  double elapsed = 0;  ///< The method's seconds from its start to the end of this step.
};

enum class StopReason { kConverged, kIterationLimit, kCancelled };
inline constexpr std::array<std::string_view, 3> kStopReasonNames{"converged", "iteration limit",
                                                                  "cancelled"};

struct Summary {
  /// Over channels and tiles, the latest in the enumerators' order.
  StopReason stop_reason = StopReason::kConverged;
  std::vector<Iteration> iterations;
  PhaseSeconds seconds;
  /// Of the first estimate, with `Options::record_energy`: the sum over channels and tiles.
  std::optional<double> initial_energy;
  Solver solver = Solver::kPcg;
  bool custom_solver = false;  ///< `SolverOptions::custom` ran, and not `solver`.
  /// That of the last step; each `Iteration::solve` has its own. Empty for a direct solver.
  std::optional<Preconditioner> preconditioner;
  int solver_threads = 0;  ///< As `SolveReport::threads`.
  std::string instruction_set;
  int threads = 0;
  int tiles = 1;
};

struct Result {
  cv::Mat image;
  cv::Mat bandwidth;  ///< Each pixel's final lambda; empty unless `Options::adapt`.
  Summary summary;
};

}  // namespace rgif
