#pragma once

#include <opencv2/core.hpp>

#include "rgif/fields.hpp"

namespace rgif::baselines {

struct RtvOptions {
  double lambda = 0.01;
  double sigma = 3;  ///< The size of the texture, in pixels.
  double sharpness = 0.02;
  int iterations = 4;
  bool factorise = true;
  std::size_t memory_limit = 0;  ///< Bytes for the whole process; 0 takes the machine's.

  void validate() const { validate_fields(*this); }
};

inline Fields fields_of(RtvOptions& options) {
  return {{"lambda", &options.lambda, 0, 10, "weight of smoothness"},
          {"sigma", &options.sigma, 0.5, 64, "size of the texture"},
          {"sharpness", &options.sharpness, 1e-4, 1, "smaller keeps edges sharper"},
          {"iterations", &options.iterations, 1, 100, "reweightings"},
          flag_field("factorise", options.factorise,
                     "solve directly; false iterates, which is slower but takes less memory")};
}

/// Relative total variation (Xu, Yan, Xia and Jia 2012): smooths where gradients cancel within a
/// Gaussian window, as in texture, and not where they agree, as at an edge.
cv::Mat relative_total_variation(const cv::Mat& picture, const RtvOptions& options);

}  // namespace rgif::baselines
