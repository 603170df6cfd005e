#include "catalogue/method.hpp"
#include "rivals/interpolation.hpp"

namespace rgif::methods {

Method nearest_entry() {
  return {
      .name = "nearest",
      .citation = "The nearest sample, from OpenCV's distance transform; no guide",
      .tasks = {Task::kUpsample},
      .run =
          [](const Call& call) {
            return baselines::nearest_interpolation(call.input, call.controls.memory_limit);
          },
  };
}

}  // namespace rgif::methods
