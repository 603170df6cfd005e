#pragma once

#include "core/base/fields.hpp"
#include "rgif/problem.hpp"

namespace rgif::baselines {

struct BilateralSolverOptions {
  double lambda = 8;
  double sigma_space = 8;
  double sigma_luma = 8;
  double sigma_chroma = 8;
  std::size_t memory_limit = 0;  ///< Bytes for the whole process; 0 takes the machine's.

  void validate() const { validate_fields(*this); }
};

inline Fields fields_of(BilateralSolverOptions& options) {
  return {{"lambda", &options.lambda, 1e-3, 1e5, "weight of smoothness"},
          {"sigma_space", &options.sigma_space, 1, 64, "spatial width, in pixels"},
          {"sigma_luma", &options.sigma_luma, 1, 255, "cell size in luma"},
          {"sigma_chroma", &options.sigma_chroma, 1, 255, "cell size in chroma"}};
}

/// The fast bilateral solver (Barron and Poole 2016), from OpenCV: weighted least squares on a grid
/// over space and colour.
cv::Mat bilateral_solver(const Problem& problem, const BilateralSolverOptions& options);

}  // namespace rgif::baselines
