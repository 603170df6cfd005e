#pragma once

#include <cstddef>
#include <opencv2/core.hpp>

#include "core/base/fields.hpp"
#include "rgif/problem.hpp"

/// Robust colour-guided depth restoration (Liu, Chen, Yang and Wu 2017), as its released program
/// does it, for one channel. All pixels update at once, and no system is solved:
///
///     u_i <- ((1 - alpha) f_i + 2 alpha sum_j w_ij u_j) / ((1 - alpha) + 2 alpha sum_j w_ij)
///
/// w is the product of Gaussians in space, colour and depth, the last of width min(b_i, b_j). f is
/// the bicubic enlargement, of the guide's size, and the bandwidth b is set once from it.
/// The program's window for b has radius 7, which cannot span an edge enlarged 16 times: the error
/// is then 4% above that of its authors' published images. So the catalogue widens it above 8x.
namespace rgif::baselines {

struct RgdrOptions {
  double alpha = 0.95;
  int radius = 9;
  double sigma_space = 9;
  double sigma_colour = 10;
  int sweeps = 16;               ///< The authors use twice the factor.
  int bandwidth_radius = 7;      ///< Its window should span an enlarged edge.
  std::size_t memory_limit = 0;  ///< Bytes for the whole process; 0 takes the machine's.

  void validate() const;
};

Fields fields_of(RgdrOptions& options);

cv::Mat rgdr(const Problem& problem, const RgdrOptions& options);

/// b, from the "relative smoothness": the sum of the patch around the window's lowest pixel, over
/// that around its highest. Patch and window have the same radius.
cv::Mat rgdr_bandwidth(const cv::Mat& depth, int radius = 7);

}  // namespace rgif::baselines
