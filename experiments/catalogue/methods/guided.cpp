#include "baselines/guided.hpp"
#include "catalogue/method.hpp"

namespace rgif::experiments::methods {

Method guided_entry() {
  return {
      .name = "guided",
      .citation = "Guided filter: He, Sun and Tang 2013",
      .tasks = {Task::kFilter, Task::kUpsample, Task::kDenoise, Task::kEnhance},
      .parameters = {Parameter::integer("radius", 8, 1, 256, "of the window"),
                     Parameter::real("epsilon", 100, 0.01, 1e6,
                                     "variance below which the guide counts as flat")},
      .run =
          [](const Call& call) {
            return baselines::guided_filter(
                call.input.problem, {call.values.integer("radius"), call.values.real("epsilon")});
          },
  };
}

}  // namespace rgif::experiments::methods
