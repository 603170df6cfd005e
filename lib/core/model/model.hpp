#pragma once

#include <cstdint>

#include "core/kernels/robust_weight.hpp"
#include "rgif/options.hpp"
#include "rgif/problem.hpp"
#include "rgif/stencil_system.hpp"

namespace rgif {

/// The energy (eq. 1) for one group of channels that share their weights, and its quadratic bound
/// (eq. 10) at the current estimate.
class Model {
 public:
  /// Allocates the system, and prepares the guide and the confidence for all channels.
  Model(const Problem& problem, const Options& options, std::size_t max_weight_bytes = SIZE_MAX);

  /// Starts on a target: one channel of the problem's, or all. An empty `initial` estimate stands
  /// for the target.
  void set_target(const cv::Mat& target, const cv::Mat& initial = {});

  /// Thins the windows for the warm-up, or returns to those of the options.
  void use_warm_up_windows(bool warm_up);

  /// Together these set `system` to eq. 11's matrix and `residual` to its right-hand side minus
  /// matrix * estimate, which is minus half the energy's gradient. The data term goes first.
  /// `narrowing` is (lambda / lambda_i)^2 for each pixel, or null for a fixed lambda.
  /// Rows that the system has no room for are weighed again in each product, so the estimate and
  /// `narrowing` must stay as they are until the system is solved.
  void weigh_data(const Plane* narrowing = nullptr, Plane* inliers = nullptr);
  void weigh_smoothness(const Plane* narrowing = nullptr, Plane* inliers = nullptr);

  /// What `inliers` would be if every difference were zero: (1 - alpha) sum_j omega_ij for the
  /// data term and alpha sum_j omega^g_ij, without j = i, for smoothness.
  [[nodiscard]] Plane data_static_weights() const;
  [[nodiscard]] Plane smoothness_static_weights() const;

  [[nodiscard]] double energy(const Plane* narrowing = nullptr) const;

  [[nodiscard]] const Options& options() const { return options_; }
  [[nodiscard]] const Grid& grid() const { return system.grid(); }

  StencilSystem system;
  Planes estimate;
  Planes residual;

 private:
  [[nodiscard]] kernels::Rate rate(Norm norm, double lambda, const Plane* narrowing) const;

  Options options_;
  Window data_window_;
  Window smoothness_window_;
  Planes guide_;
  Plane confidence_;  ///< Empty if all are 1, and the data term needs no mask for the margin.
  Planes target_;
};

/// The pairs of pixels that the smoothness term joins.
Window smoothness_neighbours(const Options& options);

}  // namespace rgif
