#include <algorithm>
#include <cstdlib>
#include <opencv2/imgcodecs.hpp>
#include <sstream>

#include "io/formats/formats.hpp"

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

/// OpenCV does not tell a file's size without decoding it, so the headers are read here.
struct RareFormat {
  std::string_view name;  ///< Empty if it is none of them.
  std::int64_t width = 1;
  std::int64_t height = 1;
};

RareFormat rare_format_of(std::string_view bytes) {
  const auto big = [&](std::size_t at) { return header_number(bytes, at, 4, true); };
  if (bytes.starts_with("BM")) {
    const int size = header_number(bytes, 14, 4, false) == 12 ? 2 : 4;  // OS/2's header is shorter.
    return {"BMP", header_number(bytes, 18, size, false),
            std::abs(header_number(bytes, 18 + size, size, false))};
  }
  if (bytes.starts_with("#?RADIANCE") || bytes.starts_with("#?RGBE")) {
    const std::size_t end = std::min(bytes.find("\n\n"), bytes.size());
    std::istringstream line{std::string(bytes.substr(end, 64))};
    RareFormat format{"Radiance HDR"};
    std::string down;
    std::string across;
    line >> down >> format.height >> across >> format.width;
    if (line && (down != "-Y" || across != "+X"))
      reject("it is a Radiance HDR file whose rows do not run from the top left; export it as EXR");
    return format;
  }
  if (bytes.starts_with("\x59\xA6\x6A\x95")) return {"Sun raster", big(4), big(8)};
  constexpr std::string_view kCodestream = "\xFF\x4F\xFF\x51";
  if (bytes.starts_with(kCodestream) || bytes.starts_with(std::string_view("\0\0\0\x0CjP  ", 8))) {
    const std::size_t at = std::min(bytes.find(kCodestream), bytes.size());
    return {"JPEG 2000", big(at + 8) - big(at + 16), big(at + 12) - big(at + 20)};
  }
  if (bytes.size() > 132 && bytes.substr(128, 4) == "DICM") return {"DICOM"};
  return {};
}

}  // namespace

bool is_for_opencv(std::string_view bytes) { return !rare_format_of(bytes).name.empty(); }

Decoded decode_with_opencv(std::string_view bytes) {
  const RareFormat format = rare_format_of(bytes);
  require_decodable(format.width, format.height, 1, 1);
  if (bytes.size() > INT32_MAX) reject("it is past the limit of 2 GB for a {} file", format.name);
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
        format.name);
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

}  // namespace rgif
