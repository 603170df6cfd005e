#pragma once

#include <cstddef>
#include <opencv2/core.hpp>

#include "core/base/fields.hpp"
#include "rgif/problem.hpp"
#include "rgif/solver_options.hpp"

/// An APPROXIMATION of cross-field restoration (Yan et al. 2013, Shen et al. 2015). Its formulas
/// are not confirmed against the authors' program. The gradients of the result u are those of the
/// guide, g, times a smooth scale map s. On 0..1, it lowers
///
///     sum_k rho(s - d_k u / g_k) + lambda rho(u - f) + beta grad(s)^T T grad(s)
///     T = (g_perp g_perp^T + 0.01 Id) / (|g|^2 + 0.02),   rho(x) = |x|^0.9
///
/// by reweighted solves for s and u in turn, from s = 1. No |g_k| counts as less than 0.004. The
/// guide has f's size; unless it has f's channels too, their mean guides each.
namespace rgif::baselines {

struct ScaleMapOptions {
  double lambda = 5;  ///< Weight of the noisy picture.
  double beta = 0.5;  ///< Smoothness of the scale map.
  int rounds = 5;
  std::size_t memory_limit = 0;  ///< Bytes for the whole process; 0 takes the machine's.
  /// Loose, since each round starts from the last and changes the weights again. For C++ alone.
  SolverOptions solver{.tolerance = 0.01, .max_iterations = 200};

  void validate() const;
};

Fields fields_of(ScaleMapOptions& options);

cv::Mat scale_map(const Problem& problem, const ScaleMapOptions& options);

}  // namespace rgif::baselines
