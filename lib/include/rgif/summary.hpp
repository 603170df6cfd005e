#pragma once

#include <array>
#include <opencv2/core.hpp>
#include <optional>
#include <string>
#include <vector>

#include "rgif/solver_options.hpp"

namespace rgif {

/// One reweighting and its linear solve. Figures are on the model's 0..255 scale.
struct Iteration {
  int index = 0;                 ///< From 1.
  bool warm_up = false;          ///< On thinned windows; see `Options::warm_up`.
  int channel = 0;               ///< 0 when channels share their weights.
  int tile = 0;                  ///< 0 unless the memory limit forced tiles.
  double change = 0;             ///< Mean absolute change of the estimate.
  std::optional<double> energy;  ///< After the step, with `Options::record_energy`.
  SolveReport solve;
};

enum class StopReason { kConverged, kIterationLimit, kCancelled };
inline constexpr std::array<std::string_view, 3> kStopReasonNames{"converged", "iteration limit",
                                                                  "cancelled"};

struct PhaseSeconds {
  double data_term = 0;
  double smoothness_term = 0;
  double bandwidth = 0;
  double solver_set_up = 0;
  double solve = 0;
  double total = 0;  ///< Also counts copying, allocation, the energy and the callback.
};

struct Summary {
  /// Over channels and tiles, the latest in the enumerators' order.
  StopReason stop_reason = StopReason::kConverged;
  std::vector<Iteration> iterations;
  PhaseSeconds seconds;
  Solver solver = Solver::kPcg;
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
