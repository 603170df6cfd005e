#pragma once

#include <array>
#include <opencv2/core.hpp>

#include "plus/reading/edge_profiles.hpp"
#include "rgif/sampling.hpp"

/// Which kernel made the samples: a multinomial logistic regression on a few signs,
///     weight_k = exp(odds_k . signs) / sum_j exp(odds_j . signs)
namespace rgif::plus {

/// By the value of `Sampling`.
using ByKernel = std::array<float, kSamplingNames.size()>;
inline constexpr std::array kKernels{Sampling::kArea, Sampling::kBicubic, Sampling::kPoint,
                                     Sampling::kFirst};

inline constexpr int kSigns = 10;
using Signs = cv::Vec<float, kSigns>;

/// How much better than area means each other kernel lets the guide predict the samples; the shape
/// of the jumps; the noise, alone and with two of those; how small the factor is; and 1.
Signs kernel_signs(const ByKernel& unexplained, const EdgeProfiles& edges, float noisiness,
                   float factor);

/// The weights sum to 1. A kernel that is far less likely than another has none, and costs no
/// solve. A prior is a factor on a kernel's odds against area means.
ByKernel kernel_weights(const Signs& signs, const ByKernel& priors);

}  // namespace rgif::plus
