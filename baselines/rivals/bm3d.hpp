#pragma once

#include <cstddef>
#include <opencv2/core.hpp>

/// BM3D (Dabov, Foi, Katkovnik and Egiazarian 2007), for one channel with white noise. Like 8 x 8
/// blocks are stacked, and each stack's coefficients c in a DCT x Haar basis are shrunk, twice:
///
///     c' = c if |c| > 2.7 sigma, else 0;   then   c' = c t^2 / (t^2 + sigma^2),
///
/// where t is the first result's coefficient. A stack counts by 1 / its sum of squared gains.
namespace rgif::baselines {

/// `sigma` is the standard deviation of the noise. Below 0.001, nothing changes.
cv::Mat bm3d(const cv::Mat& noisy, double sigma, std::size_t memory_limit = 0);

}  // namespace rgif::baselines
