// Written by `make fit FIT=kernels`.
#include "plus/reading/kernel_weights.hpp"

namespace rgif::plus {

const std::array<Signs, kKernels.size() - 1> kKernelOdds{{
    {76.38F, -4.09F, 2.06F, -33.68F, -120.14F, 8.96F, 101.66F, 5.42F, -5.36F, -4.44F},
    {-5.05F, 13.54F, 0.42F, 9.90F, 19.64F, -7.21F, 99.68F, 21.57F, -2.88F, 0.59F},
    {-3.23F, 0.97F, 13.54F, 12.10F, 27.12F, 4.34F, 81.98F, 2.10F, 0.57F, -4.21F},
}};

}  // namespace rgif::plus
