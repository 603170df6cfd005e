#include "rivals/wls.hpp"
#include "catalogue/field_parameters.hpp"
#include "catalogue/methods/model_entry.hpp"

namespace rgif::methods {

Method wls_entry() {
  return {
      .name = "wls",
      .citation = "Weighted least squares with RGIF's guide weight: Min et al. 2014",
      .tasks = {Task::kFilter, Task::kUpsample, Task::kDenoise},
      .parameters = with_solver_parameters(parameters_of<baselines::WlsOptions>()),
      .make =
          [](const Setup& setup) {
            const auto options = options_from<baselines::WlsOptions>(setup.values);
            return make_model({.layers = {baselines::wls_as_rgif(options)}}, setup);
          },
  };
}

}  // namespace rgif::methods
