#include "baselines/guided.hpp"
#include "catalogue/rival_options.hpp"

namespace rgif::experiments::methods {

Method guided_entry() {
  return {
      .name = "guided",
      .citation = "Guided filter: He, Sun and Tang 2013",
      .tasks = {Task::kFilter, Task::kUpsample, Task::kDenoise, Task::kEnhance},
      .parameters = parameters_of<baselines::GuidedOptions>(),
      .run =
          [](const Call& call) {
            return baselines::guided_filter(call.input.problem,
                                            rival_options<baselines::GuidedOptions>(call));
          },
  };
}

}  // namespace rgif::experiments::methods
