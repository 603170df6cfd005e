#include <cholmod.h>
#include <dlfcn.h>
#include <sys/mman.h>

#include <Eigen/CholmodSupport>
#include <mutex>

#include "core/base/system_limits.hpp"
#include "core/solvers/assembly.hpp"
#include "rgif/error.hpp"
#include "rgif/runtime.hpp"

extern "C" {
int openblas_get_num_threads();
void openblas_set_num_threads(int count);
void dpotrf_(const char* triangle, const int* order, double* matrix, const int* stride, int* info);
}

namespace rgif {
namespace {

std::mutex blas_mutex;

/// Sets how many levels of OpenMP's loops run in parallel, and returns the number that held before.
/// The functions are looked up while running, because CHOLMOD may be built without OpenMP.
int exchange_openmp_levels(int levels) {
  static void* const get = dlsym(RTLD_DEFAULT, "omp_get_max_active_levels");
  static void* const set = dlsym(RTLD_DEFAULT, "omp_set_max_active_levels");
  if (get == nullptr || set == nullptr) return 0;
  const int before = reinterpret_cast<int (*)()>(get)();
  reinterpret_cast<void (*)(int)>(set)(levels);
  return before;
}

/// OpenBLAS maps a buffer at its first call and keeps it. If the mapping fails, it tries again for
/// ever. So this makes that call, on a 1 x 1 matrix, just after seeing that there is room.
void map_blas_buffer() {
  constexpr std::size_t kBufferBytes = std::size_t{130} << 20U;
  static bool mapped = false;
  if (mapped) return;
  void* pages =
      mmap(nullptr, kBufferBytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (pages == MAP_FAILED || munmap(pages, kBufferBytes) != 0) {
    throw MemoryError(
        "the ulimit leaves no room for the 136 MB that the BLAS needs to factorise; raise it",
        kBufferBytes);
  }
  const int one = 1;
  double matrix = 1;
  int info = 0;
  dpotrf_("L", &one, &matrix, &one, &info);
  mapped = true;
}

/// While it lives, the BLAS has its buffer and this library's thread count, and OpenMP is off.
/// Afterwards the host has its own settings again. They are process-wide, so sessions take turns.
class BlasSession {
 public:
  /// Throws `MemoryError` if a ulimit leaves no room for the buffer.
  BlasSession() : turn_(blas_mutex), host_threads_(openblas_get_num_threads()) {
    map_blas_buffer();
    // Each further thread would map a buffer of its own.
    openblas_set_num_threads(memory_within_ulimits() == SIZE_MAX ? threads() : 1);
    // CHOLMOD's own loops ask for four OpenMP threads whatever the machine, and those fight the
    // BLAS's threads, which do the real work.
    host_openmp_levels_ = exchange_openmp_levels(0);
  }
  ~BlasSession() {
    exchange_openmp_levels(host_openmp_levels_);
    openblas_set_num_threads(host_threads_);
  }
  BlasSession(const BlasSession&) = delete;
  BlasSession& operator=(const BlasSession&) = delete;

 private:
  std::lock_guard<std::mutex> turn_;
  int host_threads_;
  int host_openmp_levels_ = 0;
};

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
