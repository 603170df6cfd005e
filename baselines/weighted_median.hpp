#pragma once

#include "rgif/fields.hpp"
#include "rgif/problem.hpp"

namespace rgif::baselines {

struct WeightedMedianOptions {
  int radius = 5;
  double sigma_colour = 25.5;
  std::size_t memory_limit = 0;  ///< Bytes for the whole process; 0 takes the machine's.

  void validate() const { validate_fields(*this); }
};

inline Fields fields_of(WeightedMedianOptions& options) {
  return {{"radius", &options.radius, 1, 31, "of the window"},
          {"sigma_colour", &options.sigma_colour, 0.1, 1e4, "width of the colour weight"}};
}

/// The joint weighted median (Zhang, Xu and Jia 2014), from OpenCV.
cv::Mat weighted_median(const Problem& problem, const WeightedMedianOptions& options);

}  // namespace rgif::baselines
