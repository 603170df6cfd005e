#include "baselines/jbu.hpp"
#include "catalogue/field_parameters.hpp"
#include "catalogue/method.hpp"

namespace rgif::experiments::methods {

Method jbu_entry() {
  return {
      .name = "jbu",
      .citation = "Joint bilateral upsampling: Kopf et al. 2007",
      .tasks = {Task::kUpsample},
      .parameters = parameters_of<baselines::JbuOptions>(),
      .run =
          [](const Call& call) {
            return baselines::jbu(call.input, options_from<baselines::JbuOptions>(call.values));
          },
  };
}

}  // namespace rgif::experiments::methods
