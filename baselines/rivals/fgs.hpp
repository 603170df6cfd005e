#pragma once

#include <cstddef>
#include <opencv2/core.hpp>

#include "core/base/fields.hpp"
#include "rgif/problem.hpp"

/// The fast global smoother (Min et al. 2014), from OpenCV. It approximates
///
///     (Id + lambda Laplacian(w)) u = f,   w_ij = exp(-|guide_i - guide_j| / sigma_colour)
///
/// on four neighbours, by exact solves along rows and columns in turn. The guide has the target's
/// size, and is taken to 8 bits.
namespace rgif::baselines {

struct FgsOptions {
  double lambda = 500;
  double sigma_colour = 8;
  std::size_t memory_limit = 0;  ///< Bytes for the whole process; 0 takes the machine's.

  void validate() const;
};

Fields fields_of(FgsOptions& options);

cv::Mat fast_global_smoother(const Problem& problem, const FgsOptions& options);

}  // namespace rgif::baselines
