#include "core/solvers/blas_session.hpp"

#include <sys/mman.h>

#include <cstddef>
#include <cstdint>

#include "core/base/blas.hpp"
#include "core/base/system_limits.hpp"
#include "rgif/error.hpp"
#include "rgif/runtime.hpp"

namespace rgif {
namespace {

std::mutex blas_mutex;

/// Sets how many levels of OpenMP's loops run in parallel, and returns the number that held before.
/// The functions are looked up while running, because CHOLMOD may be built without OpenMP.
int exchange_openmp_levels(int levels) {
  static auto* const get = loaded_function<int()>("omp_get_max_active_levels");
  static auto* const set = loaded_function<void(int)>("omp_set_max_active_levels");
  if (get == nullptr || set == nullptr) return 0;
  const int before = get();
  set(levels);
  return before;
}

/// OpenBLAS maps a buffer at its first call and keeps it. If the mapping fails, it tries again for
/// ever. So this makes that call, on a 1 x 1 matrix, just after seeing that there is room.
void map_blas_buffer() {
  constexpr std::size_t kBufferBytes = std::size_t{130} << 20U;
  static auto* const factorise =
      loaded_function<void(const char*, const int*, double*, const int*, int*)>("dpotrf_");
  static bool mapped = false;
  if (mapped || factorise == nullptr) return;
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
  factorise("L", &one, &matrix, &one, &info);
  mapped = true;
}

}  // namespace

BlasSession::BlasSession() : turn_(blas_mutex), host_threads_(blas_threads()) {
  map_blas_buffer();
  // Each further thread would map a buffer of its own.
  set_blas_threads(memory_within_ulimits() == SIZE_MAX ? threads() : 1);
  // CHOLMOD's own loops ask for four OpenMP threads whatever the machine, and those fight the
  // BLAS's threads, which do the real work.
  host_openmp_levels_ = exchange_openmp_levels(0);
}

BlasSession::~BlasSession() {
  exchange_openmp_levels(host_openmp_levels_);
  set_blas_threads(host_threads_);
}

}  // namespace rgif
