#include "core/solvers/preconditioner_choice.hpp"

#include <algorithm>
#include <cmath>
#include <opencv2/core.hpp>

#include "core/kernels/stencil_product.hpp"
#include "core/solvers/coarse_level.hpp"
#include "rgif/error.hpp"

namespace rgif {
namespace {

/// The diagonal over the mass, summed over the image. That is about the condition number after
/// Jacobi's scaling: a constant sees only the mass, and a ripple the whole diagonal.
double stiffness(const StencilSystem& system) {
  constexpr int kRowStep = 13;  // A sample is enough. A prime meets every row of a regular pattern.
  const cv::Mat masses = system.mass.view();
  const cv::Mat degrees = system.degree.view();
  double mass = 0;
  double degree = 0;
  for (int y = masses.rows / 2 % kRowStep; y < masses.rows; y += kRowStep) {
    mass += cv::sum(masses.row(y))[0];
    degree += cv::sum(degrees.row(y))[0];
  }
  return 1 + degree / mass;
}

/// Both times are in the unit of one neighbour's part in a product. The numbers are fitted to
/// solves of depth maps at 2x to 8x, at radii from 1 to 10 and tolerances from 0.01 to 1e-5.
bool multilevel_is_faster(const SolverOptions& options, const StencilSystem& system) {
  constexpr double kVectorWork = 14;
  constexpr double kSetUp = 140;
  constexpr double kTransfers = 25;
  constexpr double kCoarseWorkPerRoot = 8;
  constexpr double kTwoProductsAPass = 0.8;  // What Jacobi's fused pass saves.
  const double root = std::sqrt(stiffness(system));
  const auto iterations = [&](double for_each_e_fold) {
    return std::min<double>(-for_each_e_fold * std::log(options.tolerance), options.max_iterations);
  };
  const double pass = static_cast<double>(system.neighbours().size()) + kVectorWork;
  const double jacobi = iterations(0.6 * root) * pass *
                        (kernels::is_papers_window(system.neighbours()) ? kTwoProductsAPass : 1);
  const double coarse =
      kTransfers +
      kCoarseWorkPerRoot * std::min(root, 1 / std::sqrt(CoarseLevel::kLeastEigenvalue));
  return kSetUp + iterations(0.47 * std::sqrt(root)) * (pass + coarse) < jacobi;
}

}  // namespace

void require_preconditioner_suits(const SolverOptions& options) {
  if (options.custom) return;
  if (options.preconditioner == Preconditioner::kIncompleteCholesky &&
      options.type != Solver::kEigenCg)
    reject("preconditioner ichol needs solver eigen-cg");
  if (options.preconditioner == Preconditioner::kMultilevel && options.type != Solver::kPcg)
    reject("preconditioner multilevel needs solver pcg");
}

bool may_be_multilevel(const SolverOptions& options) {
  // A solve this rough takes a few iterations anyway, and where it stops shapes the result: the
  // presets' steps are counted for what Jacobi's leaves undone.
  constexpr double kRough = 0.1;
  if (options.custom || options.type != Solver::kPcg) return false;
  return options.preconditioner == Preconditioner::kMultilevel ||
         (options.preconditioner == Preconditioner::kAuto && options.tolerance < kRough);
}

Preconditioner choose_preconditioner(const SolverOptions& options, const StencilSystem& system) {
  if (!may_be_multilevel(options)) return Preconditioner::kJacobi;
  if (options.preconditioner == Preconditioner::kMultilevel) return options.preconditioner;
  return multilevel_is_faster(options, system) ? Preconditioner::kMultilevel
                                               : Preconditioner::kJacobi;
}

}  // namespace rgif
