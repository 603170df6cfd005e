#include "baselines/wls.hpp"
#include "catalogue/field_parameters.hpp"
#include "catalogue/method.hpp"
#include "catalogue/model_parameters.hpp"

namespace rgif::experiments::methods {

Method wls_entry() {
  std::vector<Parameter> parameters = parameters_of<baselines::WlsOptions>();
  for (const Parameter& parameter : solver_parameters()) parameters.push_back(parameter);
  return {
      .name = "wls",
      .citation = "Weighted least squares with RGIF's guide weight: Min et al. 2014",
      .tasks = {Task::kFilter, Task::kUpsample, Task::kDenoise},
      .parameters = parameters,
      .run =
          [](const Call& call) {
            const auto options = options_from<baselines::WlsOptions>(call.values);
            return run_model(call, call.input.problem,
                             with_values(baselines::wls_as_rgif(options), call.values));
          },
      .check = [](const Values& values) { with_values({}, values); },
  };
}

}  // namespace rgif::experiments::methods
