#include "core/solvers/cholmod_solver.hpp"

#include <cholmod.h>

#include <Eigen/CholmodSupport>
#include <utility>
#include <vector>

#include "core/base/blas.hpp"
#include "core/solvers/assembly.hpp"
#include "core/solvers/blas_session.hpp"
#include "core/solvers/dissection.hpp"
#include "rgif/error.hpp"

namespace rgif {
namespace {

static_assert(sizeof(SuiteSparse_long) == sizeof(MatrixIndex), "cholmod_l_* needs 64-bit indices");

class CholmodSolver final : public LinearSolver {
 public:
  CholmodSolver() {
    cholmod_l_start(&common_);
    common_.print = 0;
    common_.supernodal = CHOLMOD_SUPERNODAL;
    common_.nmethods = 1;
    common_.method[0].ordering = CHOLMOD_GIVEN;
  }
  ~CholmodSolver() override {
    cholmod_l_free_factor(&factor_, &common_);
    cholmod_l_finish(&common_);
  }
  CholmodSolver(const CholmodSolver&) = delete;
  CholmodSolver& operator=(const CholmodSolver&) = delete;

  void set_up(const StencilSystem& system) override {
    assemble(system, matrix_);
    cholmod_sparse view =
        Eigen::viewAsCholmod(std::as_const(matrix_).selfadjointView<Eigen::Lower>());
    if (factor_ == nullptr) {  // The pattern never changes, so one analysis serves every step.
      const auto pixels = dissection_order(system.grid().size, reach(system.neighbours()));
      std::vector<SuiteSparse_long> order(pixels.begin(), pixels.end());
      factor_ = cholmod_l_analyze_p(&view, order.data(), nullptr, 0, &common_);
      check("analysis");
    }
    const BlasSession blas;
    cholmod_l_factorize(&view, factor_, &common_);
    check("factorisation");
  }

  SolveReport solve(Plane& residual, Plane& correction) override {
    Eigen::VectorXd values = to_doubles(residual);
    cholmod_dense rhs = Eigen::viewAsCholmod(values);
    const BlasSession blas;
    cholmod_dense* solution = cholmod_l_solve(CHOLMOD_A, factor_, &rhs, &common_);
    check("solve");
    from_doubles(static_cast<double*>(solution->x), correction);
    cholmod_l_free_dense(&solution, &common_);
    return {.threads = blas_threads()};
  }

 private:
  void check(const char* stage) const {
    if (common_.status == CHOLMOD_OK) return;
    const bool memory = common_.status == CHOLMOD_OUT_OF_MEMORY;
    throw Error(fmt::format("CHOLMOD's {} failed ({}); use the pcg solver", stage,
                            memory ? "out of memory" : fmt::format("status {}", common_.status)));
  }

  cholmod_common common_{};
  cholmod_factor* factor_ = nullptr;
  LowerTriangle matrix_;
};

}  // namespace

std::unique_ptr<LinearSolver> make_cholmod_solver() { return std::make_unique<CholmodSolver>(); }

}  // namespace rgif
