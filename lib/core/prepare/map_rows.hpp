#pragma once

#include <opencv2/core.hpp>

#include "core/base/huge_pages.hpp"
#include "rgif/runtime.hpp"

namespace rgif {

/// Sets `out = value(a, b)` at each pixel of three float images of one size, which may be the same.
/// Unlike OpenCV's arithmetic, it uses every thread.
template <class Value>
void map_rows(const cv::Mat& a, const cv::Mat& b, cv::Mat out, const Value& value) {
  parallel_for(out.rows, [&](int y) {
    const Value own = value;  // A copy, which the stores cannot alias.
    const float *first = a.ptr<float>(y), *second = b.ptr<float>(y);
    auto* result = out.ptr<float>(y);
    const int width = out.cols;
#pragma omp simd
    for (int x = 0; x < width; ++x) result[x] = own(first[x], second[x]);
  });
}

/// A new image of `value(a)`.
template <class Value>
cv::Mat mapped(const cv::Mat& a, const Value& value) {
  cv::Mat result = new_image(a.size(), CV_32F);
  map_rows(a, a, result, [value](float first, float) { return value(first); });
  return result;
}

}  // namespace rgif
