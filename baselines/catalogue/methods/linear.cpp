#include "baselines/interpolation.hpp"
#include "catalogue/method.hpp"

namespace rgif::experiments::methods {

Method linear_entry() {
  return {
      .name = "linear",
      .citation = "Linear interpolation over Delaunay triangles, from OpenCV; no guide",
      .tasks = {Task::kUpsample},
      .parameters = {},
      .run =
          [](const Call& call) {
            return baselines::linear_interpolation(call.input, call.controls.memory_limit);
          },
  };
}

}  // namespace rgif::experiments::methods
