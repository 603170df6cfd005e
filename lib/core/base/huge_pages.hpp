#pragma once

#include <cstddef>
#include <opencv2/core.hpp>

/// Touching new memory for the first time costs more than most passes over it, and far less in huge
/// pages.
namespace rgif {

inline constexpr std::size_t kHugePage = 2U << 20U;

/// Only a hint. `start` is a multiple of `kHugePage`.
void prefer_huge_pages(void* start, std::size_t bytes);

/// An image whose pixels are not set yet, in huge pages if it is very large.
cv::Mat new_image(cv::Size size, int type);

}  // namespace rgif
