#pragma once

#include "rgif/problem.hpp"

namespace rgif::baselines {

struct RgdrOptions {
  double alpha = 0.95;
  int radius = 9;
  double sigma_space = 9;
  double sigma_colour = 10;
  int sweeps = 16;           ///< The authors use twice the factor.
  int bandwidth_radius = 7;  ///< Its window should span an enlarged edge.
};

/// Robust colour-guided depth restoration (Liu, Chen, Yang and Wu 2017), as its released program
/// does it, for one channel. All pixels update at once, and no system is solved:
/// u_i <- ((1 - alpha) f_i + 2 alpha sum w_ij u_j) / ((1 - alpha) + 2 alpha sum w_ij), with w the
/// product of Gaussians in space, colour and depth, the last of width min(b_i, b_j).
cv::Mat rgdr(const Problem& problem, const RgdrOptions& options);

/// b, from the "relative smoothness": the sum of the patch around the window's lowest pixel, over
/// that around its highest. Patch and window have the same radius.
cv::Mat rgdr_bandwidth(const cv::Mat& depth, int radius = 7);

}  // namespace rgif::baselines
