#include "solvers/cholmod_solver.hpp"

#include <cholmod.h>
#include <fmt/format.h>

#include "rgif/error.hpp"
#include "solvers/assembly.hpp"
#include "solvers/blas_session.hpp"
#include "solvers/dissection.hpp"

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
    cholmod_sparse view{};
    view.nrow = view.ncol = matrix_.size();
    view.nzmax = matrix_.values.size();
    view.p = matrix_.column_start.data();
    view.i = matrix_.rows.data();
    view.x = matrix_.values.data();
    view.stype = -1;
    view.itype = CHOLMOD_LONG;
    view.xtype = CHOLMOD_REAL;
    view.dtype = CHOLMOD_DOUBLE;
    view.sorted = view.packed = 1;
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
    const cv::Mat values = to_doubles(residual);
    cholmod_dense rhs{};
    rhs.nrow = rhs.nzmax = rhs.d = matrix_.size();
    rhs.ncol = 1;
    rhs.x = values.data;
    rhs.xtype = CHOLMOD_REAL;
    rhs.dtype = CHOLMOD_DOUBLE;
    const BlasSession blas;
    cholmod_dense* solution = cholmod_l_solve(CHOLMOD_A, factor_, &rhs, &common_);
    check("solve");
    from_doubles(static_cast<double*>(solution->x), correction);
    cholmod_l_free_dense(&solution, &common_);
    return {};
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
