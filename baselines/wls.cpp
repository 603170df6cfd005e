#include "baselines/wls.hpp"

namespace rgif::baselines {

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
  model.solver.tolerance = 1e-3;
  return model;
}

}  // namespace rgif::baselines
