#include "io/raw_formats.hpp"

#include <algorithm>
#include <bit>
#include <cstring>
#include <map>
#include <sstream>

#include "rgif/error.hpp"
#include "rgif/limits.hpp"

namespace rgif {
namespace {

static_assert(std::endian::native == std::endian::little);

cv::Mat with_red_and_blue_swapped(const cv::Mat& image) {
  cv::Mat swapped = image.clone();
  if (image.channels() == 3 || image.channels() == 4) cv::mixChannels(image, swapped, {0, 2, 2, 0});
  return swapped;
}

std::string_view bytes_of(const cv::Mat& continuous) {
  return {continuous.ptr<char>(), continuous.total() * continuous.elemSize()};
}

/// Checks the header's sizes against the limit and the file, and returns little-endian numbers.
std::string payload(std::string_view data, long width, long height, long channels,
                    long number_bytes, bool big_endian) {
  if (width < 1 || height < 1 || channels < 1 || channels > CV_CN_MAX)
    reject("its size, {} x {} x {}, is not an image's", width, height, channels);
  if (width > kMaxPixels || height > kMaxPixels || width * height > kMaxPixels)
    reject("it has {} x {} pixels and the limit is {}", width, height, kMaxPixels);
  const std::size_t expected = width * height * channels * number_bytes;
  if (data.size() < expected)
    reject("it is truncated: {} of {} bytes of pixels are there; copy or export it again",
           data.size(), expected);
  std::string numbers(data.substr(0, expected));
  for (auto number = numbers.begin(); big_endian && number != numbers.end(); number += number_bytes)
    std::reverse(number, number + number_bytes);
  return numbers;
}

/// The text of a NumPy header after `'key':`.
std::string_view npy_field(std::string_view header, std::string_view key) {
  const std::size_t colon = header.find(':', header.find(key));
  const std::size_t start =
      colon == std::string_view::npos ? colon : header.find_first_not_of(" '\"(", colon + 1);
  if (start == std::string_view::npos) reject("its NumPy header has no '{}'", key);
  return header.substr(start);
}

template <class Number>
void widen_to_doubles(std::string& numbers) {
  std::string doubles(numbers.size() / sizeof(Number) * sizeof(double), '\0');
  for (std::size_t i = 0; i < numbers.size() / sizeof(Number); ++i) {
    Number number{};
    std::memcpy(&number, &numbers[i * sizeof(Number)], sizeof(Number));
    const auto value = static_cast<double>(number);
    std::memcpy(&doubles[i * sizeof(double)], &value, sizeof(double));
  }
  numbers = std::move(doubles);
}

const std::map<std::string, int>& npy_depths() {
  static const std::map<std::string, int> depths{{"u1", CV_8U},  {"i1", CV_8S},  {"u2", CV_16U},
                                                 {"i2", CV_16S}, {"i4", CV_32S}, {"f2", CV_16F},
                                                 {"f4", CV_32F}, {"f8", CV_64F}};
  return depths;
}

}  // namespace

cv::Mat decode_pfm(std::string_view bytes) {
  std::istringstream header(std::string(bytes.substr(0, 256)));
  header.imbue(std::locale::classic());
  std::string magic;
  long width = 0;
  long height = 0;
  double scale = 0;
  header >> magic >> width >> height >> scale;
  if (header.peek() == '\r') header.get();
  if (header.get() == EOF || (magic != "Pf" && magic != "PF") || scale == 0)
    reject("its PFM header is damaged");
  const int channels = magic == "PF" ? 3 : 1;
  std::string numbers =
      payload(bytes.substr(header.tellg()), width, height, channels, sizeof(float), scale > 0);
  cv::Mat image = with_red_and_blue_swapped(cv::Mat(
      static_cast<int>(height), static_cast<int>(width), CV_32FC(channels), numbers.data()));
  cv::flip(image, image, 0);
  return image;
}

std::string encode_pfm(const cv::Mat& image) {
  CV_Assert(image.type() == CV_32FC1 || image.type() == CV_32FC3);
  cv::Mat rows = with_red_and_blue_swapped(image);
  cv::flip(rows, rows, 0);
  return fmt::format("{}\n{} {}\n-1.0\n", image.channels() == 3 ? "PF" : "Pf", image.cols,
                     image.rows)
      .append(bytes_of(rows));
}

cv::Mat decode_npy(std::string_view bytes) {
  if (bytes.size() < 12 || !bytes.starts_with("\x93NUMPY")) reject("its NumPy header is damaged");
  const std::size_t length_bytes = bytes[6] == 1 ? 2 : 4;
  std::uint32_t length = 0;
  std::memcpy(&length, &bytes[8], length_bytes);
  if (length > bytes.size() - 8 - length_bytes)
    reject("it is truncated inside its header; copy or export it again");
  const std::string_view header = bytes.substr(8 + length_bytes, length);

  std::string_view description = npy_field(header, "descr");
  description = description.substr(0, description.find_first_of("'\""));
  const std::string kind(description.size() == 3 ? description.substr(1) : "");
  const bool widened = kind == "u4" || kind == "i8" || kind == "u8";
  if (!npy_depths().contains(kind) && !widened && kind != "b1")
    reject("its NumPy type is not a plain number; save it with array.astype('float32')");

  std::istringstream shape_text{std::string(npy_field(header, "shape").substr(0, 100))};
  std::vector<long> shape;
  char separator = ',';
  for (long extent = 0; separator == ',' && shape_text >> extent >> separator;)
    shape.push_back(extent);
  const bool fortran = npy_field(header, "fortran_order").starts_with("True");
  if (shape.size() == 3 && shape[0] == 1 && shape[2] > 4)
    shape.erase(shape.begin());  // A batch of one.
  if (shape.size() == 2) shape.push_back(1);
  if (shape.size() != 3)
    reject("its array has {} dimensions; save it as (height, width) or (height, width, channels)",
           shape.size());

  std::string numbers = payload(bytes.substr(8 + length_bytes + length), shape[1], shape[0],
                                shape[2], kind[1] - '0', description[0] == '>');
  if (kind == "u4") widen_to_doubles<std::uint32_t>(numbers);
  if (kind == "i8") widen_to_doubles<std::int64_t>(numbers);
  if (kind == "u8") widen_to_doubles<std::uint64_t>(numbers);
  const int depth = widened ? CV_64F : kind == "b1" ? CV_8U : npy_depths().at(kind);
  const cv::Size size(static_cast<int>(shape[1]), static_cast<int>(shape[0]));
  cv::Mat image(size, CV_MAKETYPE(depth, static_cast<int>(shape[2])), numbers.data());
  if (fortran) {
    std::vector<cv::Mat> channels(shape[2]);
    for (std::size_t c = 0; c < channels.size(); ++c) {
      cv::transpose(
          cv::Mat(size.width, size.height, depth, &numbers[c * image.total() * image.elemSize1()]),
          channels[c]);
    }
    image = cv::Mat();
    cv::merge(channels, image);
  }
  if (depth == CV_16F) image.convertTo(image, CV_32F);
  return with_red_and_blue_swapped(image);
}

std::string encode_npy(const cv::Mat& image) {
  const auto kind = std::find_if(npy_depths().begin(), npy_depths().end(),
                                 [&](const auto& entry) { return entry.second == image.depth(); });
  std::string header = fmt::format(
      "{{'descr': '<{}', 'fortran_order': False, 'shape': ({}, {}{}), }}", kind->first, image.rows,
      image.cols, image.channels() > 1 ? fmt::format(", {}", image.channels()) : "");
  header.resize(117, ' ');  // The numbers then start at byte 128.
  return (std::string("\x93NUMPY\x01\x00\x76\x00", 10) + header + '\n')
      .append(bytes_of(with_red_and_blue_swapped(image)));
}

}  // namespace rgif
