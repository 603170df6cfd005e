#pragma once

#include "rgif/fields.hpp"
#include "rgif/problem.hpp"

namespace rgif::baselines {

struct L0Options {
  double lambda = 0.01;
  double kappa = 2;
  double growth = 8;
  std::size_t memory_limit = 0;  ///< Bytes for the whole process; 0 takes the machine's.

  void validate() const { validate_fields(*this); }
};

inline Fields fields_of(L0Options& options) {
  return {{"lambda", &options.lambda, 1e-6, 10, "cost of a nonzero gradient"},
          {"kappa", &options.kappa, 1.01, 10, "rate of the continuation"},
          {"growth", &options.growth, 1, 100,
           "in tone mapping, the factor on lambda from layer to layer"}};
}

/// L0 gradient minimisation (Xu et al. 2011), from OpenCV. Lambda is multiplied by growth^layer.
cv::Mat l0_smoothing(const cv::Mat& picture, const L0Options& options, int layer = 0);

}  // namespace rgif::baselines
