#include "io/formats/netpbm.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdint>
#include <cstring>

#include "io/formats/pixels.hpp"
#include "io/text/numbers.hpp"
#include "io/text/strings.hpp"
#include "rgif/error.hpp"

namespace rgif {
namespace {

/// The words of a Netpbm file, between spaces and comments.
struct NetpbmWords {
  std::string_view rest;

  void skip_until(std::size_t place) { rest.remove_prefix(std::min(place, rest.size())); }

  std::string_view word(std::size_t longest = std::string_view::npos) {
    skip_until(rest.find_first_not_of(kWhiteSpace));
    while (rest.starts_with('#')) {
      skip_until(rest.find_first_of("\r\n"));
      skip_until(rest.find_first_not_of(kWhiteSpace));
    }
    if (rest.empty()) reject_damaged("Netpbm", "it ends early");
    const std::string_view start = rest.substr(0, longest);
    const std::string_view found = start.substr(0, start.find_first_of(" \t\n\v\f\r#"));
    rest.remove_prefix(found.size());
    return found;
  }

  std::int64_t number(std::size_t longest = std::string_view::npos) {
    const std::string_view text = word(longest);
    const std::int64_t value = parse_integer(text).value_or(-1);
    if (value < 0)
      reject_damaged("Netpbm",
                     fmt::format("'{}' stands where a number should", text.substr(0, 20)));
    return value;
  }

  /// The binary pixels, after the one space that ends the header. Windows may have made it two.
  std::string_view raster(std::size_t expected) {
    if (rest.starts_with('#')) skip_until(rest.find_first_of("\r\n"));
    skip_until(rest.starts_with("\r\n") && rest.size() > expected + 1 ? 2 : 1);
    require_complete(rest.size(), expected);
    return rest.substr(0, expected);
  }

  /// More bytes than the header accounts for mean that it is wrong, and the picture scrambled.
  void require_no_surplus(std::size_t expected) const {
    if (rest.find_first_not_of(kWhiteSpace, expected) != std::string_view::npos)
      reject("it has {} bytes of pixels where its header calls for {}; export it again",
             rest.size(), expected);
  }
};

struct NetpbmHeader {
  std::int64_t width = 0;
  std::int64_t height = 0;
  std::int64_t channels = 1;
  std::int64_t maxval = 1;
};

NetpbmHeader read_netpbm_header(NetpbmWords& words, char kind) {
  NetpbmHeader header;
  if (kind == '7') {
    for (std::string_view key = words.word(); key != "ENDHDR"; key = words.word()) {
      if (key == "WIDTH") header.width = words.number();
      if (key == "HEIGHT") header.height = words.number();
      if (key == "DEPTH") header.channels = words.number();
      if (key == "MAXVAL") header.maxval = words.number();
    }
  } else {
    header.width = words.number();
    header.height = words.number();
    if (kind != '1' && kind != '4') header.maxval = words.number();
    if (kind == '3' || kind == '6') header.channels = 3;
  }
  if (header.maxval < 1 || header.maxval > 65535)
    reject_damaged("Netpbm", fmt::format("its maxval is {}", header.maxval));
  return header;
}

struct PfmHeader {
  std::int64_t width;
  std::int64_t height;
  int channels;
  bool big_endian;
};

PfmHeader read_pfm_header(NetpbmWords& words) {
  const std::string_view magic = words.word();
  const std::int64_t width = words.number();
  const std::int64_t height = words.number();
  const double scale = leading_number(words.word(100)).value_or(0);
  if ((magic != "Pf" && magic != "PF" && magic != "PF4") || scale == 0)
    reject_damaged("PFM", "its header is wrong");
  const int channels = magic == "Pf" ? 1 : magic == "PF" ? 3 : 4;
  return {width, height, channels, scale > 0};
}

/// In a bitmap 1 is black.
void read_bitmap(NetpbmWords& words, bool text, cv::Mat& image) {
  const std::size_t row_bytes = (image.cols + 7) / 8;
  const std::string_view bits = text ? "" : words.raster(row_bytes * image.rows);
  for (int y = 0; y < image.rows; ++y) {
    for (int x = 0; x < image.cols; ++x) {
      const auto black = text ? words.number(1) : (bits[y * row_bytes + x / 8] >> (7 - x % 8)) & 1;
      image.at<uchar>(y, x) = black != 0 ? 0 : 255;
    }
  }
}

template <class Sample>
void read_text_samples(NetpbmWords& words, cv::Mat& image) {
  for (Sample& sample : cv::Mat_<Sample>(image.reshape(1))) {
    const std::int64_t value = words.number();
    sample = static_cast<Sample>(value);
    if (sample != value) reject_damaged("Netpbm", fmt::format("{} is above its maxval", value));
  }
}

}  // namespace

Decoded decode_netpbm(std::string_view bytes, const ReadOptions& /*options*/) {
  const char kind = bytes[1];
  NetpbmWords words{bytes.substr(2)};
  const NetpbmHeader header = read_netpbm_header(words, kind);
  const bool wide = header.maxval > 255;
  cv::Mat image =
      allocate_decoded(header.width, header.height, header.channels, wide ? CV_16U : CV_8U);
  if (kind == '1' || kind == '4') {
    read_bitmap(words, kind == '1', image);
    return {{.image = image}};
  }
  Decoded decoded;
  if (kind == '2' || kind == '3') {
    wide ? read_text_samples<ushort>(words, image) : read_text_samples<uchar>(words, image);
  } else {
    const std::size_t size = bytes_of(image).size();
    std::memcpy(image.data, words.raster(size).data(), size);
    swap_byte_order(image);
    // The format allows one image after another.
    const std::string_view after = words.rest.substr(size);
    if (after.starts_with(bytes.substr(0, 2))) {
      decoded.notes.emplace_back("it holds several images, and only the first is read");
    } else if (after.size() >= image.step) {
      words.require_no_surplus(size);
    }
  }
  if (header.maxval != (wide ? 65535 : 255)) decoded.white = static_cast<double>(header.maxval);
  decoded.image =
      image.channels() == 2 ? grey_and_alpha_as_colour(image) : with_red_and_blue_swapped(image);
  return decoded;
}

std::string encode_netpbm(const cv::Mat& image, const Carried& /*carried*/) {
  cv::Mat samples = with_red_and_blue_swapped(image);
  swap_byte_order(samples);
  return fmt::format("P{}\n{} {}\n{}\n", image.channels() == 1 ? 5 : 6, image.cols, image.rows,
                     image.depth() == CV_8U ? 255 : 65535)
      .append(bytes_of(samples));
}

double netpbm_stated_bytes(std::string_view start) {
  constexpr double kLongestTextSample = 8;  // Five digits, a space and a line's end.
  NetpbmWords words{start.substr(2)};
  const NetpbmHeader header = read_netpbm_header(words, start[1]);
  const double sample = start[1] <= '3' ? kLongestTextSample : header.maxval > 255 ? 2 : 1;
  return sample * header.width * header.height * header.channels;
}

Decoded decode_pfm(std::string_view bytes, const ReadOptions& /*options*/) {
  NetpbmWords words{bytes};
  const PfmHeader header = read_pfm_header(words);
  cv::Mat image = allocate_decoded(header.width, header.height, header.channels, CV_32F);
  const std::size_t size = bytes_of(image).size();
  // Some writers pad the header's last line. The pixels then are the end of the file.
  const std::size_t padding = words.rest.size() - std::min(size, words.rest.size());
  const bool padded = padding > 1 && words.rest.find_first_not_of(kWhiteSpace) >= padding &&
                      words.rest[padding - 1] == '\n';
  if (padded) words.skip_until(padding - 1);
  std::memcpy(image.data, words.raster(size).data(), size);
  words.require_no_surplus(size);
  if (header.big_endian) swap_byte_order(image);
  cv::flip(image, image, 0);
  Decoded decoded{{.image = with_red_and_blue_swapped(image)}};
  decoded.only_bands = true;
  return decoded;
}

std::string encode_pfm(const cv::Mat& image, const Carried& /*carried*/) {
  cv::Mat rows = with_red_and_blue_swapped(image);
  cv::flip(rows, rows, 0);
  return fmt::format("{}\n{} {}\n-1.0\n", image.channels() == 3 ? "PF" : "Pf", image.cols,
                     image.rows)
      .append(bytes_of(rows));
}

double pfm_stated_bytes(std::string_view start) {
  NetpbmWords words{start};
  const PfmHeader header = read_pfm_header(words);
  return 1.0 * sizeof(float) * header.width * header.height * header.channels;
}

}  // namespace rgif
