#include "baselines/scale_map.hpp"
#include "catalogue/method.hpp"

namespace rgif::experiments::methods {

Method scale_map_entry() {
  return {
      .name = "scale-map",
      .citation = "Cross-field restoration by a scale map: Yan et al. 2013, Shen et al. 2015",
      .tasks = {Task::kDenoise, Task::kUpsample},
      .parameters = {Parameter::real("lambda", 5, 1e-3, 1e4, "weight of the noisy picture"),
                     Parameter::real("beta", 0.5, 0, 1e4, "smoothness of the map"),
                     Parameter::integer("rounds", 5, 1, 100, "reweightings")},
      .run =
          [](const Call& call) {
            return baselines::scale_map(call.input.problem,
                                        {call.values.real("lambda"), call.values.real("beta"),
                                         call.values.integer("rounds")});
          },
      .approximation = true,
  };
}

}  // namespace rgif::experiments::methods
