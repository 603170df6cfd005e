// The two ceilings that kernels are measured against: memory bandwidth and exponentials a second.
// Bare loops in the kernels' own instructions measure them.
#include <array>

#include "rgif/plane.hpp"
#include "rgif/runtime.hpp"
#include "workload.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "machine.cpp"
#include <hwy/foreach_target.h>

#include "core/kernels/simd-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace rgif::tools::HWY_NAMESPACE {

using namespace kernels::HWY_NAMESPACE;

constexpr int kChains = 4;  // Independent sums, so that no instruction waits for the last.

/// `count` is a multiple of 64.
float stream(const float* values, int count) {
  std::array<Floats, kChains> sums{};
  const int part = count / kChains;  // One stream alone does not keep the memory busy.
  for (int i = 0; i < part; i += kLanes) {
    for (int k = 0; k < kChains; ++k) sums[k] += load(values + k * part + i);
  }
  return lane_sum(sums[0] + sums[1] + sums[2] + sums[3]);
}

float exponentiate(int count) {
  std::array<Floats, kChains> sums{};
  std::array<Floats, kChains> powers{splat(-1), splat(-2), splat(-3), splat(-4)};
  for (int i = 0; i < count; i += kChains * kLanes) {
    for (int k = 0; k < kChains; ++k) sums[k] += pow2(powers[k] -= splat(1e-6F));
  }
  return lane_sum(sums[0] + sums[1] + sums[2] + sums[3]);
}

}  // namespace rgif::tools::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace rgif::tools {

HWY_EXPORT(stream);
HWY_EXPORT(exponentiate);

void add_machine_benchmarks() {
  constexpr int kChunks = 64;
  constexpr int kChunkFloats = 2'000'000;
  add_benchmark("machine/memory", {.bytes = 4.0 * kChunks * kChunkFloats}, [] {
    const auto plane = std::make_shared<Plane>(Grid{{kChunkFloats, kChunks}, 0}, 1);
    return [plane] {
      parallel_for(kChunks, [&](int chunk) {
        benchmark::DoNotOptimize(HWY_DYNAMIC_DISPATCH(stream)(plane->row(chunk), kChunkFloats));
      });
    };
  });
  for (const std::string& name : instruction_sets()) {
    add_benchmark("machine/exp/" + name,
                  {.instruction_set = name, .exps = 1.0 * kChunks * kChunkFloats}, [] {
                    return [] {
                      parallel_for(kChunks, [](int) {
                        benchmark::DoNotOptimize(HWY_DYNAMIC_DISPATCH(exponentiate)(kChunkFloats));
                      });
                    };
                  });
  }
}

}  // namespace rgif::tools
#endif
