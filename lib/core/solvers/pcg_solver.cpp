#include "core/solvers/pcg_solver.hpp"

#include "core/solvers/conjugate_gradients.hpp"

namespace rgif {
namespace {

class PcgSolver final : public LinearSolver {
 public:
  explicit PcgSolver(const SolverOptions& options) : options_(options) {}

  void set_up(const StencilSystem& system) override {
    system_ = &system;
    if (!iteration_) iteration_ = std::make_unique<ConjugateGradients>(system.grid());
    iteration_->set_diagonal(system.mass, system.degree);
  }

  SolveReport solve(Plane& residual, Plane& correction) override {
    return iteration_->solve(*system_, options_, residual, correction);
  }

 private:
  SolverOptions options_;
  const StencilSystem* system_ = nullptr;
  std::unique_ptr<ConjugateGradients> iteration_;
};

}  // namespace

std::unique_ptr<LinearSolver> make_pcg_solver(const SolverOptions& options) {
  return std::make_unique<PcgSolver>(options);
}

}  // namespace rgif
