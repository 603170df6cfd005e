#pragma once

#include "core/base/fields.hpp"
#include "rgif/problem.hpp"

namespace rgif::baselines {

struct ScaleMapOptions {
  double lambda = 5;  ///< Weight of the noisy picture.
  double beta = 0.5;  ///< Smoothness of the scale map.
  int rounds = 5;
  std::size_t memory_limit = 0;  ///< Bytes for the whole process; 0 takes the machine's.

  void validate() const { validate_fields(*this); }
};

inline Fields fields_of(ScaleMapOptions& options) {
  return {{"lambda", &options.lambda, 1e-3, 1e4, "weight of the noisy picture"},
          {"beta", &options.beta, 0, 1e4, "smoothness of the map"},
          {"rounds", &options.rounds, 1, 100, "reweightings"}};
}

/// An APPROXIMATION of Yan et al. 2013 and Shen et al. 2015: its formulas are not confirmed against
/// the authors' program. The result's gradients are the guide's, times a smooth map s. On 0..1:
/// sum_k rho(s - d_k I / d_k G) + lambda rho(I - I0) + beta grad(s)^T T grad(s), rho = |x|^0.9.
cv::Mat scale_map(const Problem& problem, const ScaleMapOptions& options);

}  // namespace rgif::baselines
