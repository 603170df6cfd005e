#include "rgif/options.hpp"

#include "rgif/error.hpp"
#include "rgif/limits.hpp"

namespace rgif {
namespace {

void require_within(const char* name, double value, double low, double high) {
  if (!(value >= low && value <= high))
    reject("{} is {}; use a value from {} to {}", name, value, low, high);
}

}  // namespace

void Options::validate() const {
  if (!(alpha >= 0 && alpha < 1))
    reject("alpha is {}; use a value from 0 to below 1 (at 1 the system is singular)", alpha);
  require_within("r_d", r_d, 0, kMaxRadius);
  require_within("r_s", r_s, 0, kMaxRadius);
  require_within("stride_d", stride_d, 1, kMaxRadius);
  require_within("stride_s", stride_s, 1, kMaxRadius);
  constexpr double kNarrowest = 1e-3;
  require_within("sigma_d", sigma_d, kNarrowest, kInfinity);
  require_within("sigma_s", sigma_s, kNarrowest, kInfinity);
  require_within("sigma_g", sigma_g, kNarrowest, kInfinity);
  require_within("lambda_d", lambda_d, kNarrowest, kInfinity);
  require_within("lambda_s", lambda_s, kNarrowest, kInfinity);
  require_within("beta", beta, 0, 1e3);
  require_within("tau", tau, 0, 1e3);
  require_within("lambda_floor", lambda_floor, 0.01, 1);
  require_within("iterations", iterations, 0, kMaxIterations);
  require_within("max_iterations", max_iterations, 1, kMaxIterations);
  require_within("warm_up", warm_up, 0, kMaxIterations);
  require_within("min_change", min_change, 0, kInfinity);
  if (solver.tolerance != 0) require_within("tolerance", solver.tolerance, 1e-12, 1);
  require_within("rough_tolerance", rough_tolerance, 1e-12, 1);
  require_within("solver_iterations", solver.max_iterations, 1, kMaxIterations);
  if (solver.preconditioner == Preconditioner::kIncompleteCholesky &&
      solver.type != Solver::kEigenCg)
    reject("preconditioner ichol needs solver eigen-cg");
}

}  // namespace rgif
