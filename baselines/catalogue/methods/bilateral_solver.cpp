#include "baselines/bilateral_solver.hpp"
#include "catalogue/rival_options.hpp"

namespace rgif::experiments::methods {

Method bilateral_solver_entry() {
  return {
      .name = "bilateral-solver",
      .citation = "Fast bilateral solver: Barron and Poole 2016, from OpenCV",
      .tasks = {Task::kUpsample},
      .parameters = parameters_of<baselines::BilateralSolverOptions>(),
      .run =
          [](const Call& call) {
            return baselines::bilateral_solver(
                call.input.problem, rival_options<baselines::BilateralSolverOptions>(call));
          },
  };
}

}  // namespace rgif::experiments::methods
