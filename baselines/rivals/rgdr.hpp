#pragma once

#include "core/base/fields.hpp"
#include "rgif/problem.hpp"

namespace rgif::baselines {

struct RgdrOptions {
  double alpha = 0.95;
  int radius = 9;
  double sigma_space = 9;
  double sigma_colour = 10;
  int sweeps = 16;               ///< The authors use twice the factor.
  int bandwidth_radius = 7;      ///< Its window should span an enlarged edge.
  std::size_t memory_limit = 0;  ///< Bytes for the whole process; 0 takes the machine's.

  void validate() const { validate_fields(*this); }
};

inline Fields fields_of(RgdrOptions& options) {
  return {{"alpha", &options.alpha, 0.01, 1, "weight of smoothness against data"},
          {"radius", &options.radius, 1, 64, "of the window"},
          {"sigma_space", &options.sigma_space, 0.1, 1e4, "spatial width, in pixels"},
          {"sigma_colour", &options.sigma_colour, 0.1, 1e4, "width of the colour weight"},
          {"sweeps", &options.sweeps, 1, 1000, "twice the factor if not given"},
          {"bandwidth_radius", &options.bandwidth_radius, 1, 64,
           "if not given, the factor less 1, and at least the released program's 7"}};
}

/// Robust colour-guided depth restoration (Liu, Chen, Yang and Wu 2017), as its released program
/// does it, for one channel. All pixels update at once, and no system is solved:
/// u_i <- ((1 - alpha) f_i + 2 alpha sum w_ij u_j) / ((1 - alpha) + 2 alpha sum w_ij), with w the
/// product of Gaussians in space, colour and depth, the last of width min(b_i, b_j).
cv::Mat rgdr(const Problem& problem, const RgdrOptions& options);

/// b, from the "relative smoothness": the sum of the patch around the window's lowest pixel, over
/// that around its highest. Patch and window have the same radius.
cv::Mat rgdr_bandwidth(const cv::Mat& depth, int radius = 7);

}  // namespace rgif::baselines
