#pragma once

#include <benchmark/benchmark.h>

#include <functional>

#include "datasets/scene.hpp"
#include "rgif/prepare.hpp"

namespace rgif::tools {

/// Art at 8x.
const experiments::Scene& art();
const Prepared& prepared_art();

/// A square from the middle of it; 0 is the whole.
Problem art_crop(int side);

/// How a benchmark runs, and how much one call of its body does.
struct Conditions {
  int threads = 0;
  std::string instruction_set;
  double bytes = 0;  ///< Read from memory.
  double exps = 0;
};

/// Registers a wall-clock benchmark. `set_up` runs untimed, and returns the body to time.
using Body = std::function<void()>;
void add_benchmark(const std::string& name, const Conditions& conditions,
                   const std::function<Body()>& set_up);

void add_machine_benchmarks();
void add_kernel_benchmarks();
void add_method_benchmarks();

}  // namespace rgif::tools
