#include "baselines/rtv.hpp"
#include "catalogue/rival_options.hpp"

namespace rgif::experiments::methods {

Method rtv_entry() {
  return {
      .name = "rtv",
      .citation = "Relative total variation: Xu et al. 2012",
      .tasks = {Task::kDetexture},
      .parameters = parameters_of<baselines::RtvOptions>(),
      .run =
          [](const Call& call) {
            return baselines::relative_total_variation(call.input.problem.target,
                                                       rival_options<baselines::RtvOptions>(call));
          },
  };
}

}  // namespace rgif::experiments::methods
