#include "baselines/rtv.hpp"
#include "catalogue/field_parameters.hpp"
#include "catalogue/method.hpp"

namespace rgif::experiments::methods {

Method rtv_entry() {
  return {
      .name = "rtv",
      .citation = "Relative total variation: Xu et al. 2012",
      .tasks = {Task::kDetexture},
      .parameters = parameters_of<baselines::RtvOptions>(),
      .run =
          [](const Call& call) {
            return baselines::relative_total_variation(
                call.input.problem.target, options_from<baselines::RtvOptions>(call.values));
          },
  };
}

}  // namespace rgif::experiments::methods
