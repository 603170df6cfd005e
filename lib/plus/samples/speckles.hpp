#pragma once

#include <functional>
#include <opencv2/core.hpp>
#include <span>

namespace rgif::plus {

using Speckle = std::span<const cv::Point>;

/// Visits every connected component of at most `largest` known samples. Two that share a side are
/// connected if they differ by at most `tolerance`. These are the speckles of `cv::filterSpeckles`,
/// but for floats, and for sides of any length. `confidence` may be empty.
void for_each_speckle(const cv::Mat& samples, const cv::Mat& confidence, int largest,
                      float tolerance, const std::function<void(Speckle)>& visit);

}  // namespace rgif::plus
