// The two ceilings that kernels are measured against: memory bandwidth and exponentials a second.
#include "rgif/plane.hpp"
#include "rgif/runtime.hpp"
#include "throughput.hpp"
#include "workload.hpp"

namespace rgif::tools {

void add_machine_benchmarks() {
  constexpr int kChunks = 64;
  constexpr int kChunkFloats = 2'000'000;
  add_benchmark("machine/memory", {.bytes = 4.0 * kChunks * kChunkFloats}, [] {
    const auto plane = std::make_shared<Plane>(Grid{{kChunkFloats, kChunks}, 0}, 1);
    return [plane] {
      parallel_for(kChunks, [&](int chunk) {
        benchmark::DoNotOptimize(kernels::sum_of(plane->row(chunk), kChunkFloats));
      });
    };
  });
  for (const std::string& name : instruction_sets()) {
    add_benchmark("machine/exp/" + name,
                  {.instruction_set = name, .exps = 1.0 * kChunks * kChunkFloats}, [] {
                    return [] {
                      parallel_for(kChunks, [](int) {
                        benchmark::DoNotOptimize(kernels::sum_of_exponentials(kChunkFloats));
                      });
                    };
                  });
  }
}

}  // namespace rgif::tools
