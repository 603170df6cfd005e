#include "baselines/generalized.hpp"
#include "catalogue/rival_options.hpp"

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
                call.input.problem, rival_options<baselines::GeneralizedOptions>(call));
          },
  };
}

}  // namespace rgif::experiments::methods
