#include "io/formats/pixels.hpp"

#include <libexif/exif-data.h>

#include <algorithm>
#include <bit>
#include <locale>
#include <memory>
#include <sstream>

#include "rgif/advice.hpp"
#include "rgif/error.hpp"

namespace rgif {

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

int exif_orientation(std::string_view exif) {
  constexpr std::string_view kPrefix("Exif\0\0", 6);
  if (exif.starts_with(kPrefix)) exif.remove_prefix(kPrefix.size());
  const std::string block = std::string(kPrefix).append(exif);
  const std::unique_ptr<ExifData, void (*)(ExifData*)> data(
      exif_data_new_from_data(reinterpret_cast<const uchar*>(block.data()), block.size()),
      exif_data_unref);
  if (!data) return 1;
  const ExifEntry* entry = exif_content_get_entry(data->ifd[EXIF_IFD_0], EXIF_TAG_ORIENTATION);
  if (entry == nullptr || entry->data == nullptr) return 1;
  const ExifByteOrder order = exif_data_get_byte_order(data.get());
  std::uint32_t value = 1;
  if (entry->format == EXIF_FORMAT_SHORT && entry->size >= 2)
    value = exif_get_short(entry->data, order);
  if (entry->format == EXIF_FORMAT_LONG && entry->size >= 4)
    value = exif_get_long(entry->data, order);
  return value >= 1 && value <= 8 ? static_cast<int>(value) : 1;
}

std::string printable(std::string_view text) {
  constexpr std::size_t kLongest = 255;  // Of a name in an EXR file.
  std::string safe(text.substr(0, kLongest));
  std::replace_if(
      safe.begin(), safe.end(), [](unsigned char c) { return c < ' ' || c == 0x7F; }, '?');
  return safe;
}

std::string lower_case(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  return lower;
}

bool is_one_of(std::string_view word, std::string_view list) {
  for (std::size_t start = 0, end = 0; start < list.size(); start = end + 1) {
    end = std::min(list.find(' ', start), list.size());
    if (list.substr(start, end - start) == word) return true;
  }
  return false;
}

std::optional<double> leading_number(std::string_view text) {
  std::istringstream stream{std::string(text)};
  stream.imbue(std::locale::classic());
  double number = 0;
  return stream >> number ? std::optional(number) : std::nullopt;
}

}  // namespace rgif
