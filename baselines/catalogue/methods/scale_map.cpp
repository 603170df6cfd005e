#include "baselines/scale_map.hpp"
#include "catalogue/rival_options.hpp"

namespace rgif::experiments::methods {

Method scale_map_entry() {
  return {
      .name = "scale-map",
      .citation = "Cross-field restoration by a scale map: Yan et al. 2013, Shen et al. 2015",
      .tasks = {Task::kDenoise, Task::kUpsample},
      .parameters = parameters_of<baselines::ScaleMapOptions>(),
      .run =
          [](const Call& call) {
            return baselines::scale_map(call.input.problem,
                                        rival_options<baselines::ScaleMapOptions>(call));
          },
      .approximation = true,
  };
}

}  // namespace rgif::experiments::methods
