// Written by `make fit FIT=kernels`.
#include "plus/reading/fitted_kernels.hpp"

namespace rgif::plus {

const std::array<Signs, kKernels.size() - 1> kKernelOdds{{
    {76.63F, -4.09F, 2.07F, -33.74F, -120.11F, 8.97F, 101.84F, 5.46F, -5.36F, -4.42F},
    {-2.30F, 14.00F, 0.44F, 10.05F, 20.47F, -6.53F, 98.15F, 20.02F, -3.09F, 0.75F},
    {-0.53F, 1.82F, 13.75F, 12.64F, 27.82F, 5.02F, 89.96F, 2.13F, 0.86F, -4.43F},
}};

}  // namespace rgif::plus
