#pragma once

#include "rgif/minimise.hpp"

namespace rgif::baselines {

struct WlsOptions {
  double smoothness = 1;  ///< alpha / (1 - alpha)
  int radius = 7;
  double sigma_g = 10;
};

/// Weighted least squares (Min et al. 2014) as the RGIF paper uses it, with RGIF's window and guide
/// weight: minimises sum (u_i - f_i)^2 + smoothness sum omega^g_ij (u_i - u_j)^2.
/// This returns the options with which `minimise` does that.
Options wls_as_rgif(const WlsOptions& options);

}  // namespace rgif::baselines
