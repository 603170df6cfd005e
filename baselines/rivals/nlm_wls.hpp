#pragma once

#include "core/base/fields.hpp"
#include "rgif/prepare.hpp"

namespace rgif::baselines {

struct NlmWlsOptions {
  double local = 0.2;     ///< Weight of the four-neighbour term.
  double nonlocal = 0.1;  ///< Weight of the 11x11 term.
  double sigma_colour = 15;
  double sigma_depth = 15;
  double edge_scale = 2;         ///< The guide gradient at which the Gaussians start to narrow.
  std::size_t memory_limit = 0;  ///< Bytes for the whole process; 0 takes the machine's.

  void validate() const { validate_fields(*this); }
};

inline Fields fields_of(NlmWlsOptions& options) {
  return {{"local", &options.local, 0, 1e3, "weight of the four-neighbour term"},
          {"nonlocal", &options.nonlocal, 0, 1e3, "weight of the 11x11 term"},
          {"sigma_colour", &options.sigma_colour, 0.1, 1e4, "width of the colour weight"},
          {"sigma_depth", &options.sigma_depth, 0.1, 1e4, "width of the bicubic-depth weight"},
          {"edge_scale", &options.edge_scale, 0.01, 1e3,
           "guide gradient at which the Gaussians narrow"}};
}

/// An APPROXIMATION of Park et al. 2011, for one channel: its formulas are not confirmed against
/// the authors' program. Minimises the error at the sparse samples, plus a four-neighbour term
/// (colour x superpixel x edge saliency x bicubic depth), plus an 11x11 term weighted by the mean
/// of two Gaussians shaped by the guide's structure tensors at both ends.
cv::Mat nlm_wls(const Prepared& input, const NlmWlsOptions& options);

}  // namespace rgif::baselines
