#include "core/base/blas.hpp"

namespace rgif {

std::string blas_version() {
  static auto* const get = loaded_function<char*()>("openblas_get_config");
  return get != nullptr ? get() : "unknown";
}

std::string blas_kernels() {
  static auto* const get = loaded_function<char*()>("openblas_get_corename");
  return get != nullptr ? get() : "unknown";
}

int blas_threads() {
  static auto* const get = loaded_function<int()>("openblas_get_num_threads");
  return get != nullptr ? get() : 0;
}

void set_blas_threads(int count) {
  static auto* const set = loaded_function<void(int)>("openblas_set_num_threads");
  if (set != nullptr) set(count);
}

}  // namespace rgif
