// Gives OpenBLAS its best kernels for this processor, unless the user has chosen some. OpenBLAS
// goes by the model's number, and runs its oldest kernels on a model that is newer than itself,
// where a factorisation then takes three times as long. This goes by the instructions instead.
#ifdef __x86_64__

#include <dlfcn.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <span>
#include <string_view>

namespace {

/// OpenBLAS's names for the kernels that use all of this processor's width. The first is the one
/// to ask for. Empty for a processor so old that OpenBLAS knows it.
std::span<const std::string_view> widest_kernels() {
  static constexpr std::array<std::string_view, 3> kAvx512{"SkylakeX", "Cooperlake",
                                                           "SapphireRapids"};
  static constexpr std::array<std::string_view, 3> kAvx2{"Haswell", "Zen", "Excavator"};
  __builtin_cpu_init();
  if (__builtin_cpu_supports("avx512vl") && __builtin_cpu_supports("avx512bw") &&
      __builtin_cpu_supports("avx512dq"))
    return kAvx512;
  if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma")) return kAvx2;
  return {};
}

/// Runs after the libraries' initialisers, and before any call of the BLAS.
[[gnu::constructor]] void choose_blas_kernels() {
  constexpr const char* kChoice = "OPENBLAS_CORETYPE";
  // Only an OpenBLAS that chooses its kernels while running has all three.
  auto* const in_use = reinterpret_cast<char* (*)()>(dlsym(RTLD_DEFAULT, "openblas_get_corename"));
  auto* const forget = reinterpret_cast<void (*)()>(dlsym(RTLD_DEFAULT, "gotoblas_dynamic_quit"));
  auto* const choose = reinterpret_cast<void (*)()>(dlsym(RTLD_DEFAULT, "gotoblas_dynamic_init"));
  if (std::getenv(kChoice) != nullptr || in_use == nullptr || forget == nullptr ||
      choose == nullptr)
    return;
  const std::span<const std::string_view> widest = widest_kernels();
  if (widest.empty() || std::ranges::count(widest, std::string_view(in_use())) > 0) return;
  setenv(kChoice, widest.front().data(), 1);
  forget();
  choose();
  unsetenv(kChoice);  // The programs that this one starts choose for themselves.
}

}  // namespace

#endif
