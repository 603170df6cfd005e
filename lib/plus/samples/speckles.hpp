#pragma once

#include <opencv2/core.hpp>

namespace rgif::plus {

/// Sets to `hole` every connected component of at most `largest` pixels. Two pixels that share a
/// side are connected if neither is `hole` and they differ by at most `tolerance`.
/// This is what `cv::filterSpeckles` computes, but for sides of any length.
void erase_speckles(cv::Mat_<short>& image, short hole, int largest, int tolerance);

}  // namespace rgif::plus
