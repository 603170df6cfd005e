#pragma once

#include <cstddef>
#include <opencv2/core.hpp>

#include "core/base/fields.hpp"
#include "rgif/problem.hpp"

/// The fast bilateral solver (Barron and Poole 2016). It minimises
///
///     sum_i c_i (u_i - f_i)^2 + lambda / 2 sum_ij W_ij (u_i - u_j)^2,
///
/// where c is the confidence, and W a bistochastic bilateral affinity on a grid over space, luma
/// and chroma. u is constant in each cell. The guide has the target's size, and is taken to 8 bits.
///
/// It takes the same steps as OpenCV's, which cannot serve: that one confuses cells that lie 255
/// apart, and so mixes distant pixels of a large image.
namespace rgif::baselines {

struct BilateralSolverOptions {
  double lambda = 8;
  double sigma_space = 8;
  double sigma_luma = 8;
  double sigma_chroma = 8;
  std::size_t memory_limit = 0;  ///< Bytes for the whole process; 0 takes the machine's.

  void validate() const;
};

Fields fields_of(BilateralSolverOptions& options);

cv::Mat bilateral_solver(const Problem& problem, const BilateralSolverOptions& options);

}  // namespace rgif::baselines
