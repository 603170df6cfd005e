#pragma once

/// Bare loops in the kernels' own instructions, with which the benchmarks measure the machine.
namespace rgif::kernels {

/// `count` is a multiple of 64.
float sum_of(const float* values, int count);
float sum_of_exponentials(int count);

}  // namespace rgif::kernels
