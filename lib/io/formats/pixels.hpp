#pragma once

#include <cstdint>
#include <opencv2/core.hpp>
#include <string_view>

#include "rgif/limits.hpp"

/// What the decoders and encoders share.
namespace rgif {

/// The most bytes in a file, and in the image decoded from it: four floats for each pixel.
#ifdef FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION
inline constexpr std::int64_t kMaxImageBytes = 1 << 20;  // Large images would only slow the search.
#else
inline constexpr std::int64_t kMaxImageBytes = 16 * kMaxPixels;
#endif

/// Rejects a header's size, before anything is allocated for it.
void require_decodable(std::int64_t width, std::int64_t height, std::int64_t channels,
                       std::int64_t sample_bytes);
/// An image of that size, once it has passed `require_decodable`.
cv::Mat allocate_decoded(std::int64_t width, std::int64_t height, std::int64_t channels, int depth);

[[noreturn]] void reject_damaged(std::string_view format, std::string_view detail);
/// Rejects pixel data that is shorter than its header says.
void require_complete(std::size_t present, std::size_t expected);

/// A continuous copy. RGB becomes BGR and back; other than 3 or 4 channels stay as they are.
cv::Mat with_red_and_blue_swapped(const cv::Mat& image);
/// Grey and alpha as BGRA.
cv::Mat grey_and_alpha_as_colour(const cv::Mat& image);
/// Turns each number of a continuous image from big-endian to little-endian, or back.
void swap_byte_order(cv::Mat& image);
std::string_view bytes_of(const cv::Mat& continuous);

}  // namespace rgif
