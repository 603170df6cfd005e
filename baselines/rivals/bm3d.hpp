#pragma once

#include <opencv2/core.hpp>

namespace rgif::baselines {

/// BM3D (Dabov, Foi, Katkovnik and Egiazarian 2007) on one channel with white noise of standard
/// deviation `sigma`. Like 8x8 blocks are stacked and shrunk together in a DCT x Haar basis: first
/// by a hard threshold, then by a Wiener gain from the first result.
cv::Mat bm3d(const cv::Mat& noisy, double sigma, std::size_t memory_limit = 0);

}  // namespace rgif::baselines
