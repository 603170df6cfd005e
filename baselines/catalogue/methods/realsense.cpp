#include "baselines/realsense.hpp"
#include "catalogue/rival_options.hpp"

namespace rgif::experiments::methods {

Method realsense_entry() {
  return {
      .name = "realsense",
      .citation =
          "librealsense's spatial filter and hole filling, from its documentation; no guide",
      .tasks = {Task::kUpsample},
      .parameters = parameters_of<baselines::RealSenseOptions>(),
      .run =
          [](const Call& call) {
            return baselines::realsense_chain(call.input,
                                              rival_options<baselines::RealSenseOptions>(call));
          },
      .approximation = true,
  };
}

}  // namespace rgif::experiments::methods
