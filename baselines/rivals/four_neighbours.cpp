#include "rivals/four_neighbours.hpp"

#include "core/base/memory.hpp"
#include "rgif/linear_solver.hpp"
#include "rgif/plane.hpp"
#include "rgif/solver_options.hpp"
#include "rgif/stencil_system.hpp"
#include "rgif/window.hpp"
#include "rivals/common.hpp"

namespace rgif::baselines {
namespace {

Window right_and_below() { return {{1, 0}, {0, 1}}; }

/// The iteration runs until it agrees with the factorisation.
SolverOptions four_neighbour_solver(bool factorise) {
  return {.type = factorise ? Solver::kCholmod : Solver::kPcg,
          .tolerance = 1e-6,
          .max_iterations = 20000};
}

}  // namespace

cv::Mat smooth_on_four_neighbours(const cv::Mat& image, const cv::Mat& rightward,
                                  const cv::Mat& downward, bool factorise) {
  const Grid grid{image.size(), 1};
  StencilSystem system(grid, right_and_below());
  set_weight_images(system, {rightward, downward});
  system.mass.view().setTo(1);
  const auto solver = make_solver(four_neighbour_solver(factorise));
  solver->set_up(system);
  return per_channel(image, [&](const cv::Mat& channel) {
    Plane rhs(grid, channel);
    Plane solution(grid, channel);
    if (factorise) {
      solver->solve(rhs, solution);
    } else {
      solve_from(*solver, system, rhs, solution);
    }
    return solution.view().clone();
  });
}

void require_four_neighbours_fit(std::string_view method, const cv::Mat& image, double own_bytes,
                                 bool factorise, std::size_t memory_limit) {
  const Grid grid{image.size(), 1};
  const double solve = weighing_bytes(grid, 2) + 6 * plane_bytes(grid) +
                       image_bytes(grid.size, 3 + 2 * image.channels()) +
                       solver_bytes(four_neighbour_solver(factorise), grid.size, right_and_below());
  require_memory(method, {grid.size, image.channels(), image.channels()}, own_bytes + solve,
                 memory_limit,
                 factorise ? "set factorise to false, which is slower" : "use a smaller image");
}

}  // namespace rgif::baselines
