#include "catalogue/method.hpp"
#include "rivals/interpolation.hpp"

namespace rgif::methods {

Method linear_entry() {
  return {
      .name = "linear",
      .citation = "Linear interpolation over Delaunay triangles, from OpenCV; no guide",
      .tasks = {Task::kUpsample},
      .run =
          [](const Call& call) {
            return baselines::linear_interpolation(call.input, call.controls.memory_limit);
          },
  };
}

}  // namespace rgif::methods
