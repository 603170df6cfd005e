#pragma once

#include <dlfcn.h>

#include <string>

/// The BLAS that CHOLMOD brought. It may be any, so its own functions are looked up while running.
namespace rgif {

/// Null if no loaded library has it.
template <class Function>
Function* loaded_function(const char* name) {
  return reinterpret_cast<Function*>(dlsym(RTLD_DEFAULT, name));
}

/// OpenBLAS's own words for its version and build; "unknown" for another BLAS.
std::string blas_version();

/// The processor whose kernels OpenBLAS runs, such as "Haswell"; "unknown" for another BLAS.
std::string blas_kernels();

/// 0 for a BLAS that does not tell.
int blas_threads();
/// Does nothing for such a BLAS.
void set_blas_threads(int count);

}  // namespace rgif
