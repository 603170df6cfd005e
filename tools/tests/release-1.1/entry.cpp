// A catalogue entry as release 1.1 had it. Users copied these for their own methods.
#include "baselines/jbu.hpp"
#include "catalogue/rival_options.hpp"

namespace rgif::experiments::methods {

Method jbu_entry() {
  return {
      .name = "jbu",
      .citation = "Joint bilateral upsampling: Kopf et al. 2007",
      .tasks = {Task::kUpsample},
      .parameters = parameters_of<baselines::JbuOptions>(),
      .run =
          [](const Call& call) {
            return baselines::jbu(call.input, rival_options<baselines::JbuOptions>(call));
          },
  };
}

}  // namespace rgif::experiments::methods
