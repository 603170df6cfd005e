#include "baselines/generalized.hpp"
#include "catalogue/field_parameters.hpp"
#include "catalogue/method.hpp"

namespace rgif::experiments::methods {

Method generalized_entry() {
  return {
      .name = "generalized",
      .citation = "Generalized smoothing: Liu et al. 2020, with its authors' parameters",
      .tasks = {Task::kUpsample},
      .parameters = parameters_of<baselines::GeneralizedOptions>(),
      .run =
          [](const Call& call) {
            return baselines::generalized_smoothing(
                call.input.problem, options_from<baselines::GeneralizedOptions>(call.values));
          },
  };
}

}  // namespace rgif::experiments::methods
