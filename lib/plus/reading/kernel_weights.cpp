#include "plus/reading/kernel_weights.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <numeric>

#include "plus/linear_step.hpp"
#include "plus/reading/fitted_kernels.hpp"

namespace rgif::plus {

Signs kernel_signs(const ByKernel& unexplained, const EdgeProfiles& edges, float noisiness,
                   float factor) {
  const auto gain = [&](Sampling kernel) {
    return unexplained[static_cast<int>(Sampling::kArea)] - unexplained[static_cast<int>(kernel)];
  };
  return {gain(Sampling::kBicubic),
          gain(Sampling::kPoint),
          gain(Sampling::kFirst),
          edges.lean,
          edges.abruptness,
          noisiness,
          noisiness * edges.abruptness,
          noisiness * edges.lean,
          2 / factor,
          1};
}

ByKernel kernel_weights(const Signs& signs, const ByKernel& priors) {
  // Of the log odds against the likeliest kernel. Unlike exp(), it reaches 0.
  constexpr LinearStep kLikely{.zero_at = -1.5F, .one_at = 0};
  std::array<float, kKernels.size()> odds{};
  for (std::size_t k = 1; k < odds.size(); ++k)
    odds[k] = signs.dot(kKernelOdds[k - 1]) + std::log(priors[static_cast<int>(kKernels[k])]);
  const float best = std::ranges::max(odds);
  for (float& weight : odds) weight = kLikely.at(weight - best);
  const float total = std::accumulate(odds.begin(), odds.end(), 0.0F);
  ByKernel weights{};
  for (std::size_t k = 0; k < odds.size(); ++k)
    weights[static_cast<int>(kKernels[k])] = odds[k] / total;
  return weights;
}

}  // namespace rgif::plus
