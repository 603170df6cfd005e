#include "io/formats/npy.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstring>
#include <optional>
#include <vector>

#include "io/formats/pixels.hpp"
#include "io/text/numbers.hpp"
#include "io/text/strings.hpp"
#include "rgif/error.hpp"

namespace rgif {
namespace {

using Shape = std::vector<std::int64_t>;

/// NumPy's name for each of OpenCV's depths, in their order.
constexpr std::array<std::string_view, 8> kNumpyTypes{"u1", "i1", "u2", "i2",
                                                      "i4", "f4", "f8", "f2"};

/// Which of the array's axes are the image's rows, columns and channels. -1: it has length 1.
struct ImageAxes {
  int rows;
  int columns;
  int channels;
};

/// Channels are last, unless the first axis is plainly the shortest.
ImageAxes image_axes(const Shape& shape) {
  std::vector<int> axes(shape.size());
  for (std::size_t i = 0; i < axes.size(); ++i) axes[i] = static_cast<int>(i);
  const auto length = [&](int place) { return shape[axes[place]]; };
  const auto drop_single = [&] {
    const auto single = std::ranges::find_if(axes, [&](int axis) { return shape[axis] == 1; });
    if (single == axes.end()) return false;
    axes.erase(single);
    return true;
  };
  while (axes.size() > 3 && drop_single()) continue;
  if (axes.size() == 3 && length(2) > 4) drop_single();
  if (axes.size() == 2) return {axes[0], axes[1], -1};
  if (axes.size() != 3) {
    reject(
        "its shape, ({}), is not one image's; give one at a time, as (height, width), (height, "
        "width, channels) or (channels, height, width)",
        fmt::join(shape, ", "));
  }
  // Colour has up to four channels, and a multispectral camera up to about sixteen.
  constexpr std::int64_t kUsualBands = 16;
  const std::int64_t few = length(0) <= 4 ? 4 : kUsualBands;
  if (length(2) <= few || length(0) >= std::min(length(1), length(2)) || length(1) <= 4)
    return {axes[0], axes[1], axes[2]};
  if (length(0) > kUsualBands && length(0) > length(2) / 4) {
    reject(
        "its shape, ({}), does not tell whether its channels are first or last; save it as a TIFF",
        fmt::join(shape, ", "));
  }
  return {axes[1], axes[2], axes[0]};
}

template <class Number>
cv::Mat widened_to_doubles(const cv::Mat& numbers) {
  cv::Mat doubles(numbers.size(), CV_64FC(numbers.channels()));
  std::copy_n(numbers.ptr<Number>(), numbers.total() * numbers.channels(), doubles.ptr<double>());
  return doubles;
}

/// Copies the array's numbers into `image`, whose elements have their size.
void arrange_numbers(const NumpyArray& array, const ImageAxes& axes, cv::Mat& image) {
  const std::size_t size = image.elemSize1();
  const auto stride = [&](int axis) {
    std::size_t bytes = size;
    for (int other = 0; other < std::ssize(array.shape); ++other)
      bytes *= (array.fortran ? other < axis : other > axis) ? array.shape[other] : 1;
    return bytes;
  };
  const std::array steps{stride(axes.rows), stride(axes.columns), stride(axes.channels)};
  if (!array.fortran && (axes.channels < 0 || axes.channels > axes.columns)) {
    std::memcpy(image.data, array.bytes.data(), bytes_of(image).size());
    return;
  }
  uchar* out = image.data;
  for (int y = 0; y < image.rows; ++y) {
    for (int x = 0; x < image.cols; ++x) {
      for (int c = 0; c < image.channels(); ++c, out += size)
        std::memcpy(out, &array.bytes[y * steps[0] + x * steps[1] + c * steps[2]], size);
    }
  }
}

cv::Mat image_of(const NumpyArray& array, const ImageAxes& axes) {
  const std::string_view kind = array.type.size() == 3 ? array.type.substr(1) : "";
  // Types that OpenCV lacks are first held in one of their size.
  const std::string_view held = kind == "b1"                   ? "u1"
                                : kind == "u4"                 ? "i4"
                                : kind == "i8" || kind == "u8" ? "f8"
                                                               : kind;
  const auto depth = std::find(kNumpyTypes.begin(), kNumpyTypes.end(), held) - kNumpyTypes.begin();
  if (depth == std::ssize(kNumpyTypes))
    reject("its NumPy type does not hold plain real numbers; convert it with astype('float32')");
  cv::Mat image =
      allocate_decoded(array.shape[axes.columns], array.shape[axes.rows],
                       axes.channels < 0 ? 1 : array.shape[axes.channels], static_cast<int>(depth));
  require_complete(array.bytes.size(), bytes_of(image).size());
  arrange_numbers(array, axes, image);
  if (array.type[0] == '>') swap_byte_order(image);
  if (kind == "u4") image = widened_to_doubles<std::uint32_t>(image);
  if (kind == "i8") image = widened_to_doubles<std::int64_t>(image);
  if (kind == "u8") image = widened_to_doubles<std::uint64_t>(image);
  if (kind == "f2") image.convertTo(image, CV_32F);
  return image.channels() < 3 ? image : with_red_and_blue_swapped(image);
}

/// The text of a NumPy header after `'key':`.
std::string_view npy_field(std::string_view header, std::string_view key) {
  const std::size_t colon = header.find(':', header.find(key));
  const std::size_t start =
      colon == std::string_view::npos ? colon : header.find_first_not_of(" '\"(", colon + 1);
  if (start == std::string_view::npos)
    reject_damaged("NumPy", fmt::format("its header has no '{}'", key));
  return header.substr(start);
}

}  // namespace

NumpyArray parse_npy(std::string_view bytes) {
  if (bytes.size() < 12 || !bytes.starts_with("\x93NUMPY")) reject_damaged("NumPy", "no header");
  const std::size_t length_bytes = bytes[6] == 1 ? 2 : 4;
  std::uint32_t length = 0;
  std::memcpy(&length, &bytes[8], length_bytes);
  if (length > bytes.size() - 8 - length_bytes) reject_damaged("NumPy", "it ends in its header");
  const std::string_view header = bytes.substr(8 + length_bytes, length);

  NumpyArray array;
  array.type = npy_field(header, "descr");
  array.type = array.type.substr(0, array.type.find_first_of("'\""));
  if (array.type.ends_with('O'))
    reject("it holds pickled Python objects, which are not read; save a plain array of numbers");
  const std::string_view shape = npy_field(header, "shape").substr(0, 200);
  // Python 2 wrote (480L, 640L).
  for (const std::string_view word : split_words(shape.substr(0, shape.find(')')), ", L")) {
    const std::optional<std::int64_t> extent = parse_integer(word);
    if (!extent) reject_damaged("NumPy", "its shape is not whole numbers");
    array.shape.push_back(*extent);
  }
  array.fortran = npy_field(header, "fortran_order").starts_with("True");
  array.bytes = bytes.substr(8 + length_bytes + length);
  return array;
}

cv::Mat numpy_image(const NumpyArray& array, int channel_axis) {
  return image_of(array, channel_axis == 0 ? ImageAxes{1, 2, 0} : ImageAxes{0, 1, channel_axis});
}

Decoded decode_npy(std::string_view bytes, const ReadOptions& /*options*/) {
  const NumpyArray array = parse_npy(bytes);
  Decoded decoded{{.image = image_of(array, image_axes(array.shape))}};
  decoded.only_bands = true;
  return decoded;
}

std::string encode_npy(const cv::Mat& image, const Carried& /*carried*/) { return to_npy(image); }

double npy_stated_bytes(std::string_view start) {
  double bytes = sizeof(double);  // No type that is read is wider.
  for (const std::int64_t extent : parse_npy(start).shape) bytes *= static_cast<double>(extent);
  return bytes;
}

cv::Mat image_from_numpy(std::string_view type, const std::vector<std::int64_t>& shape,
                         std::string_view bytes, std::string_view name) {
  try {
    return image_of({type, shape, false, bytes}, image_axes(shape));
  } catch (const InputError& error) {
    reject("cannot use the {}: {}", name, error.what());
  }
}

cv::Mat from_npy(std::string_view bytes) {
  const NumpyArray array = parse_npy(bytes);
  // `to_npy` puts channels last however many they are, so nothing is guessed here.
  return image_of(array, array.shape.size() == 3 ? ImageAxes{0, 1, 2} : image_axes(array.shape));
}

std::string to_npy(const cv::Mat& image) {
  std::string header =
      fmt::format("{{'descr': '<{}', 'fortran_order': False, 'shape': ({}, {}{}), }}",
                  kNumpyTypes.at(image.depth()), image.rows, image.cols,
                  image.channels() > 1 ? fmt::format(", {}", image.channels()) : "");
  header.resize(117, ' ');  // The numbers then start at byte 128.
  return (std::string("\x93NUMPY\x01\x00\x76\x00", 10) + header + '\n')
      .append(bytes_of(with_red_and_blue_swapped(image)));
}

}  // namespace rgif
