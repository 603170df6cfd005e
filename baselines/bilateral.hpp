#pragma once

#include "rgif/fields.hpp"
#include "rgif/problem.hpp"

namespace rgif::baselines {

struct BilateralOptions {
  double sigma_space = 4;
  double sigma_colour = 40;
  std::size_t memory_limit = 0;  ///< Bytes for the whole process; 0 takes the machine's.
  bool joint = true;

  void validate() const { validate_fields(*this); }
};

inline Fields fields_of(BilateralOptions& options) {
  return {{"sigma_space", &options.sigma_space, 0.1, 64, "spatial width, in pixels"},
          {"sigma_colour", &options.sigma_colour, 0.1, 1e4, "width of the colour weight"},
          flag_field("joint", options.joint, "false: the image guides itself, whatever the guide")};
}

/// The joint bilateral filter (Tomasi and Manduchi 1998), from OpenCV, on a disc of two sigmas.
/// With the target as its own guide, it is the plain one.
cv::Mat joint_bilateral(const Problem& problem, const BilateralOptions& options);

}  // namespace rgif::baselines
