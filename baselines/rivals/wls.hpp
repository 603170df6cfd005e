#pragma once

#include "core/base/fields.hpp"
#include "rgif/options.hpp"

/// Weighted least squares (Min et al. 2014) as the RGIF paper uses it. It minimises
///
///     sum_i (u_i - f_i)^2 + smoothness sum_ij omega^g_ij (u_i - u_j)^2
///
/// with RGIF's window and guide weight. The target and the guide have one size.
namespace rgif::baselines {

struct WlsOptions {
  double smoothness = 1;  ///< alpha / (1 - alpha)
  int radius = 7;
  double sigma_g = 10;

  void validate() const;
};

Fields fields_of(WlsOptions& options);

/// The options with which `minimise` does that.
Options wls_as_rgif(const WlsOptions& options);

}  // namespace rgif::baselines
