#include "baselines/wls.hpp"
#include "catalogue/method.hpp"
#include "catalogue/model_parameters.hpp"

namespace rgif::experiments::methods {

Method wls_entry() {
  std::vector<Parameter> parameters = solver_parameters();
  parameters.insert(parameters.begin(),
                    {Parameter::real("smoothness", 1, 0, 1e4, "alpha / (1 - alpha)"),
                     Parameter::integer("radius", 7, 1, 64, "of the window"),
                     Parameter::real("sigma_g", 10, 0.1, 1e4, "width of the guide weight")});
  return {
      .name = "wls",
      .citation = "Weighted least squares with RGIF's guide weight: Min et al. 2014",
      .tasks = {Task::kFilter, Task::kUpsample, Task::kDenoise},
      .parameters = parameters,
      .run =
          [](const Call& call) {
            const baselines::WlsOptions options{call.values.real("smoothness"),
                                                call.values.integer("radius"),
                                                call.values.real("sigma_g")};
            return run_model(call, call.input.problem,
                             with_values(baselines::wls_as_rgif(options), call.values));
          },
      .check = [](const Values& values) { with_values({}, values); },
  };
}

}  // namespace rgif::experiments::methods
