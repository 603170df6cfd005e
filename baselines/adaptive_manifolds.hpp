#pragma once

#include "rgif/fields.hpp"
#include "rgif/problem.hpp"

namespace rgif::baselines {

struct AdaptiveManifoldsOptions {
  double sigma_space = 16;
  double sigma_colour = 40;
  std::size_t memory_limit = 0;  ///< Bytes for the whole process; 0 takes the machine's.

  void validate() const { validate_fields(*this); }
};

inline Fields fields_of(AdaptiveManifoldsOptions& options) {
  return {{"sigma_space", &options.sigma_space, 1, 64, "spatial width, in pixels"},
          {"sigma_colour", &options.sigma_colour, 1, 255, "width of the colour weight"}};
}

/// Adaptive manifolds (Gastal and Oliveira 2012), from OpenCV, with its correction of outliers.
cv::Mat adaptive_manifolds(const Problem& problem, const AdaptiveManifoldsOptions& options);

}  // namespace rgif::baselines
