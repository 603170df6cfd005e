#include "baselines/opencv_filters.hpp"
#include "catalogue/method.hpp"

namespace rgif::experiments::methods {

Method bilateral_solver_entry() {
  return {
      .name = "bilateral-solver",
      .citation = "Fast bilateral solver: Barron and Poole 2016, from OpenCV",
      .tasks = {Task::kUpsample},
      .parameters = {Parameter::real("lambda", 8, 1e-3, 1e5, "weight of smoothness"),
                     Parameter::real("sigma_space", 8, 1, 64, "spatial width, in pixels"),
                     Parameter::real("sigma_luma", 8, 1, 255, "cell size in luma"),
                     Parameter::real("sigma_chroma", 8, 1, 255, "cell size in chroma")},
      .run =
          [](const Call& call) {
            return baselines::bilateral_solver(
                call.input.problem, call.values.real("lambda"), call.values.real("sigma_space"),
                call.values.real("sigma_luma"), call.values.real("sigma_chroma"));
          },
  };
}

}  // namespace rgif::experiments::methods
