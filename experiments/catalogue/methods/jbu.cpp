#include "baselines/jbu.hpp"
#include "catalogue/method.hpp"

namespace rgif::experiments::methods {

Method jbu_entry() {
  return {
      .name = "jbu",
      .citation = "Joint bilateral upsampling: Kopf et al. 2007",
      .tasks = {Task::kUpsample},
      .parameters = {Parameter::real("sigma_space", 1, 0.2, 16,
                                     "spatial width, in low-resolution pixels"),
                     Parameter::real("sigma_colour", 20, 0.1, 1e4, "width of the colour weight")},
      .run =
          [](const Call& call) {
            return baselines::jbu(
                call.input, {call.values.real("sigma_space"), call.values.real("sigma_colour")});
          },
  };
}

}  // namespace rgif::experiments::methods
