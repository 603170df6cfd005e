#include "baselines/interpolation.hpp"
#include "catalogue/method.hpp"

namespace rgif::experiments::methods {

Method nearest_entry() {
  return {
      .name = "nearest",
      .citation = "The nearest sample, from OpenCV's distance transform; no guide",
      .tasks = {Task::kUpsample},
      .parameters = {},
      .run =
          [](const Call& call) {
            return baselines::nearest_interpolation(call.input, call.controls.memory_limit);
          },
  };
}

}  // namespace rgif::experiments::methods
