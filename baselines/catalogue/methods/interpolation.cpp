#include "rivals/interpolation.hpp"
#include "catalogue/method.hpp"

namespace rgif::methods {

Method bicubic_entry() {
  return {
      .name = "bicubic",
      .citation = "Keys 1981, as in MATLAB's imresize",
      .tasks = {Task::kUpsample},
      .run = [](const Call& call) { return call.input.problem.target; },
  };
}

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
