#include "baselines/ar.hpp"
#include "catalogue/rival_options.hpp"

namespace rgif::experiments::methods {

Method ar_entry() {
  return {
      .name = "ar",
      .citation = "Colour-guided autoregressive model: Yang et al. 2014",
      .tasks = {Task::kUpsample},
      .parameters = parameters_of<baselines::ArOptions>(),
      .run =
          [](const Call& call) {
            return baselines::autoregressive(call.input, rival_options<baselines::ArOptions>(call));
          },
  };
}

}  // namespace rgif::experiments::methods
