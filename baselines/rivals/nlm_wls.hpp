#pragma once

#include <cstddef>
#include <opencv2/core.hpp>

#include "core/base/fields.hpp"
#include "rgif/prepare.hpp"
#include "rgif/solver_options.hpp"

/// An APPROXIMATION of non-local weighted least squares (Park et al. 2011), for one channel. Its
/// formulas are not confirmed against the authors' program.
///
///     (P + 1e-5 Id + local Laplacian(w) + nonlocal Laplacian(k)) u = P samples + 1e-5 f
///     w_ij = G(|guide_i - guide_j|) G(f_i - f_j) s_ij / sqrt(1 + (d_i^2 + d_j^2) / sigma_colour^2)
///     k_ij = G(|i - j|) (exp(-(i - j)^T T_i (i - j)) + exp(-(i - j)^T T_j (i - j))) / 2
///
/// w joins four neighbours, and k an 11 x 11 window. P marks the cells' centres, and f is the
/// bicubic enlargement. s is 1 within a superpixel and 0.7 between two. d is the guide's gradient
/// from i towards j, and T its structure tensor over 2 edge_scale^2.
namespace rgif::baselines {

struct NlmWlsOptions {
  double local = 0.2;     ///< Weight of the four-neighbour term.
  double nonlocal = 0.1;  ///< Weight of the 11x11 term.
  double sigma_colour = 15;
  double sigma_depth = 15;
  double edge_scale = 2;         ///< The guide gradient at which the Gaussians start to narrow.
  std::size_t memory_limit = 0;  ///< Bytes for the whole process; 0 takes the machine's.
  SolverOptions solver{.tolerance = 2e-3, .max_iterations = 600};  ///< For C++ alone.

  void validate() const;
};

Fields fields_of(NlmWlsOptions& options);

cv::Mat nlm_wls(const Prepared& input, const NlmWlsOptions& options);

}  // namespace rgif::baselines
