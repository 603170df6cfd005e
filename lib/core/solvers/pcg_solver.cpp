#include "core/solvers/pcg_solver.hpp"

#include <optional>
#include <utility>

#include "core/solvers/conjugate_gradients.hpp"
#include "core/solvers/multilevel_cg.hpp"
#include "core/solvers/preconditioner_choice.hpp"
#include "rgif/runtime.hpp"

namespace rgif {
namespace {

class PcgSolver final : public LinearSolver {
 public:
  explicit PcgSolver(SolverOptions options) : options_(std::move(options)) {}

  void set_up(const StencilSystem& system) override {
    system_ = &system;
    if (choose_preconditioner(options_, system) == Preconditioner::kMultilevel) {
      jacobi_.reset();
      if (!multilevel_ || !multilevel_->suits(system)) multilevel_.emplace(system);
      multilevel_->set_up(system);
    } else {
      multilevel_.reset();
      if (!jacobi_) jacobi_.emplace(system.grid());
      jacobi_->set_diagonal(system.mass, system.degree);
    }
  }

  SolveReport solve(Plane& residual, Plane& correction) override {
    SolveReport report;
    if (multilevel_) {
      report = multilevel_->solve(*system_, options_, residual, correction);
    } else if (jacobi_) {
      report = jacobi_->solve(*system_, options_, residual, correction);
    }
    report.preconditioner = multilevel_ ? Preconditioner::kMultilevel : Preconditioner::kJacobi;
    report.threads = threads();
    return report;
  }

 private:
  SolverOptions options_;
  const StencilSystem* system_ = nullptr;
  // One at a time, to save memory.
  std::optional<ConjugateGradients> jacobi_;
  std::optional<MultilevelCg> multilevel_;
};

}  // namespace

std::unique_ptr<LinearSolver> make_pcg_solver(const SolverOptions& options) {
  return std::make_unique<PcgSolver>(options);
}

}  // namespace rgif
