#pragma once

#include "core/base/fields.hpp"
#include "rgif/minimise.hpp"

namespace rgif::baselines {

struct WlsOptions {
  double smoothness = 1;  ///< alpha / (1 - alpha)
  int radius = 7;
  double sigma_g = 10;

  void validate() const { validate_fields(*this); }
};

inline Fields fields_of(WlsOptions& options) {
  return {{"smoothness", &options.smoothness, 0, 1e4, "alpha / (1 - alpha)"},
          {"radius", &options.radius, 1, 64, "of the window"},
          {"sigma_g", &options.sigma_g, 0.1, 1e4, "width of the guide weight"}};
}

/// Weighted least squares (Min et al. 2014) as the RGIF paper uses it, with RGIF's window and guide
/// weight: minimises sum (u_i - f_i)^2 + smoothness sum omega^g_ij (u_i - u_j)^2.
/// This returns the options with which `minimise` does that.
inline Options wls_as_rgif(const WlsOptions& options) {
  options.validate();
  Options model;
  model.alpha = options.smoothness / (1 + options.smoothness);
  model.r_d = 0;
  model.r_s = options.radius;
  model.sigma_s = options.radius;
  model.sigma_g = options.sigma_g;
  model.lambda_d = model.lambda_s = kInfinity;
  model.iterations = 1;
  model.solver.tolerance = 1e-3;
  return model;
}

}  // namespace rgif::baselines
