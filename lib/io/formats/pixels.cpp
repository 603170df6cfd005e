#include "io/formats/pixels.hpp"

#include <algorithm>
#include <bit>

#include "io/text/strings.hpp"
#include "rgif/error.hpp"

namespace rgif {

// The decoders copy little-endian numbers as they are.
static_assert(std::endian::native == std::endian::little);

void require_decodable(std::int64_t width, std::int64_t height, std::int64_t channels,
                       std::int64_t sample_bytes) {
  if (width < 1 || height < 1 || channels < 1 || channels > CV_CN_MAX)
    reject("its size, {} x {} with {} channels, is not an image's", width, height, channels);
  if (width > kMaxPixels || height > kMaxPixels || width * height > kMaxPixels)
    reject("it has {} x {} pixels and the limit is {}", width, height, kMaxPixels);
  // OpenCV counts the values of a row in an int.
  if (width * height * channels * sample_bytes > kMaxImageBytes || width * channels > INT32_MAX)
    reject("its {} x {} pixels of {} channels are past the limit of {} bytes", width, height,
           channels, kMaxImageBytes);
}

cv::Mat allocate_decoded(std::int64_t width, std::int64_t height, std::int64_t channels,
                         int depth) {
  require_decodable(width, height, channels, CV_ELEM_SIZE1(depth));
  cv::Mat image(height, width, CV_MAKETYPE(depth, channels));
  return image;
}

void reject_damaged(std::string_view format, std::string_view detail) {
  reject("it is a truncated or damaged {} file ({}); copy or export it again", format,
         printable(detail));
}

void require_complete(std::size_t present, std::size_t expected) {
  if (present < expected)
    reject("it is truncated: {} of {} bytes of pixels are there; copy or export it again", present,
           expected);
}

cv::Mat with_red_and_blue_swapped(const cv::Mat& image) {
  cv::Mat swapped = image.clone();
  if (image.channels() == 3 || image.channels() == 4) cv::mixChannels(image, swapped, {0, 2, 2, 0});
  return swapped;
}

cv::Mat grey_and_alpha_as_colour(const cv::Mat& image) {
  cv::Mat colour(image.size(), CV_MAKETYPE(image.depth(), 4));
  cv::mixChannels(image, colour, {0, 0, 0, 1, 0, 2, 1, 3});
  return colour;
}

void swap_byte_order(cv::Mat& image) {
  const std::size_t size = image.elemSize1();
  uchar* const end = image.data + image.total() * image.elemSize();
  for (uchar* number = image.data; size > 1 && number != end; number += size)
    std::reverse(number, number + size);
}

std::string_view bytes_of(const cv::Mat& continuous) {
  return {continuous.ptr<char>(), continuous.total() * continuous.elemSize()};
}

}  // namespace rgif
