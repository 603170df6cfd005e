#include "io/formats/opencv_codecs.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstdlib>
#include <opencv2/imgcodecs.hpp>
#include <vector>

#include "io/formats/pixels.hpp"
#include "io/text/numbers.hpp"
#include "io/text/strings.hpp"
#include "rgif/error.hpp"

#ifdef RGIF_IMGCODECS_SONAME  // From cmake/StartUp.cmake, with the symbols of the two functions.
#include <dlfcn.h>
#endif

namespace rgif {
namespace {

struct OpencvCodecs {
  cv::Mat (*decode)(cv::InputArray, int);
  bool (*encode)(const std::string&, cv::InputArray, std::vector<uchar>&, const std::vector<int>&);
};

/// Debian's opencv_imgcodecs brings in GDAL and over a hundred other libraries, which take longer
/// to load than a frame takes to filter. Only the rarer formats need it, so it is loaded for them.
OpencvCodecs opencv_codecs() {
#ifdef RGIF_IMGCODECS_SONAME
  const auto function = [](const char* symbol) {
    static void* const library = dlopen(RGIF_IMGCODECS_SONAME, RTLD_LAZY);
    void* const address = library == nullptr ? nullptr : dlsym(library, symbol);
    if (address == nullptr)
      throw Error("this format needs " RGIF_IMGCODECS_SONAME
                  ", which does not load; install OpenCV's imgcodecs, or use PNG, TIFF or EXR");
    return address;
  };
  return {reinterpret_cast<decltype(OpencvCodecs::decode)>(function(RGIF_IMDECODE)),
          reinterpret_cast<decltype(OpencvCodecs::encode)>(function(RGIF_IMENCODE))};
#else
  return {cv::imdecode, cv::imencode};
#endif
}

/// A signed number in a header; 0 past the end.
std::int64_t header_number(std::string_view bytes, std::size_t at, int size, bool big_endian) {
  if (at + size > bytes.size()) return 0;
  std::uint32_t value = 0;
  for (int i = 0; i < size; ++i)
    value = value << 8U | static_cast<uchar>(bytes[at + (big_endian ? i : size - 1 - i)]);
  return static_cast<std::int32_t>(value);
}

Decoded decode_with_opencv(std::string_view bytes, std::string_view format, std::int64_t width,
                           std::int64_t height) {
  require_decodable(width, height, 1, 1);
  if (bytes.size() > INT32_MAX) reject("it is past the limit of 2 GB for a {} file", format);
  Decoded decoded;
#ifndef FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION  // OpenCV's decoders have fuzzers of their own.
  try {
    const cv::Mat buffer(1, static_cast<int>(bytes.size()), CV_8U, const_cast<char*>(bytes.data()));
    decoded.image = opencv_codecs().decode(buffer, cv::IMREAD_UNCHANGED);
  } catch (const cv::Exception& error) {
    if (error.code == cv::Error::StsNoMem) throw;
  }
#endif
  if (decoded.image.empty())
    reject(
        "it is a {} file that is truncated, or of a variant that is not read; export it as PNG, "
        "TIFF or EXR",
        format);
  require_decodable(decoded.image.cols, decoded.image.rows, 1, 1);
  return decoded;
}

std::string encode_with_opencv(const std::string& extension, const cv::Mat& image) {
  std::vector<uchar> bytes;
  bool done = false;
  try {
    done = opencv_codecs().encode(extension, image, bytes, {});
  } catch (const cv::Exception& error) {
    if (error.code == cv::Error::StsNoMem) throw;
  }
  // OpenCV writes Radiance files by way of a temporary one.
  if (!done)
    throw Error(fmt::format("cannot encode a {} file; is the temporary folder full?", extension));
  return {bytes.begin(), bytes.end()};
}

}  // namespace

Decoded decode_bmp(std::string_view bytes, const ReadOptions& /*options*/) {
  const int size = header_number(bytes, 14, 4, false) == 12 ? 2 : 4;  // OS/2's header is shorter.
  // A negative height stands for rows that run from the top.
  return decode_with_opencv(bytes, "BMP", header_number(bytes, 18, size, false),
                            std::abs(header_number(bytes, 18 + size, size, false)));
}

Decoded decode_radiance(std::string_view bytes, const ReadOptions& /*options*/) {
  // An empty line ends the header, and "-Y HEIGHT +X WIDTH" follows.
  const std::size_t end = std::min(bytes.find("\n\n"), bytes.size());
  const std::vector<std::string_view> words = split_words(bytes.substr(end, 64));
  if (words.size() < 4) return decode_with_opencv(bytes, "Radiance HDR", 1, 1);
  if (words[0] != "-Y" || words[2] != "+X")
    reject("it is a Radiance HDR file whose rows do not run from the top left; export it as EXR");
  return decode_with_opencv(bytes, "Radiance HDR", parse_integer(words[3]).value_or(0),
                            parse_integer(words[1]).value_or(0));
}

Decoded decode_sun_raster(std::string_view bytes, const ReadOptions& /*options*/) {
  return decode_with_opencv(bytes, "Sun raster", header_number(bytes, 4, 4, true),
                            header_number(bytes, 8, 4, true));
}

Decoded decode_jpeg2000(std::string_view bytes, const ReadOptions& /*options*/) {
  // The SIZ segment gives the far corner of the reference grid, and then the image's offset in it.
  const std::size_t start = std::min(bytes.find(kJpeg2000Codestream), bytes.size());
  const auto field = [&](std::size_t at) { return header_number(bytes, start + at, 4, true); };
  return decode_with_opencv(bytes, "JPEG 2000", field(8) - field(16), field(12) - field(20));
}

Decoded decode_dicom(std::string_view bytes, const ReadOptions& /*options*/) {
  return decode_with_opencv(bytes, "DICOM", 1, 1);  // Its size has no fixed place.
}

std::string encode_bmp(const cv::Mat& image, const Carried& /*carried*/) {
  return encode_with_opencv(".bmp", image);
}

std::string encode_radiance(const cv::Mat& image, const Carried& /*carried*/) {
  return encode_with_opencv(".hdr", image);
}

}  // namespace rgif
