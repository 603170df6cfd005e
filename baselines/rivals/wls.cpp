#include "rivals/wls.hpp"

namespace rgif::baselines {

Fields fields_of(WlsOptions& options) {
  return {{"smoothness", &options.smoothness, 0, 1e4, "alpha / (1 - alpha)"},
          {"radius", &options.radius, 1, 64, "of the window"},
          {"sigma_g", &options.sigma_g, 0.1, 1e4, "width of the guide weight"}};
}

void WlsOptions::validate() const { validate_fields(*this); }

Options wls_as_rgif(const WlsOptions& options) {
  options.validate();
  Options model;
  model.alpha = options.smoothness / (1 + options.smoothness);
  model.r_d = 0;
  model.r_s = options.radius;
  model.sigma_s = options.radius;
  model.sigma_g = options.sigma_g;
  model.lambda_d = model.lambda_s = kInfinity;
  model.iterations = 1;
  model.solver.tolerance = 1e-3;  // Tight, since no later step mends this solve.
  model.solver.preconditioner = Preconditioner::kJacobi;
  return model;
}

}  // namespace rgif::baselines
