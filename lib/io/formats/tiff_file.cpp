#include "io/formats/tiff_file.hpp"

#include <algorithm>
#include <array>
#include <cstdarg>
#include <cstring>
#include <new>

#include "io/formats/pixels.hpp"
#include "rgif/error.hpp"

namespace rgif {
namespace {

struct SampleType {
  int bits;
  int format;

  /// The OpenCV depth that holds it.
  [[nodiscard]] int depth() const {
    const bool whole_bytes = bits == 8 || bits == 16 || bits == 32 || bits == 64;
    if (format == SAMPLEFORMAT_IEEEFP && whole_bytes && bits > 8)
      return bits == 16 ? CV_16F : bits == 32 ? CV_32F : CV_64F;
    if (format == SAMPLEFORMAT_INT && whole_bytes)
      return bits == 8 ? CV_8S : bits == 16 ? CV_16S : bits == 32 ? CV_32S : CV_64F;
    const bool plain = format == SAMPLEFORMAT_UINT || format == SAMPLEFORMAT_VOID;
    if (plain && bits >= 1 && (bits <= 16 || bits == 24 || whole_bytes))
      return bits <= 8 ? CV_8U : bits <= 16 ? CV_16U : CV_64F;
    reject("it is a TIFF of {}-bit {}, which is not read; export it with 32-bit floats", bits,
           format == SAMPLEFORMAT_IEEEFP ? "floats"
           : format > SAMPLEFORMAT_VOID  ? "complex numbers"
                                         : "integers");
  }
};

/// One row of samples, which libtiff has put in our byte order, into `out` of the type's depth.
void unpack_tiff_row(const uchar* row, const SampleType& type, cv::Mat& out) {
  const int count = out.cols * out.channels();
  if (out.depth() == CV_64F && type.format != SAMPLEFORMAT_IEEEFP) {
    for (int i = 0; i < count; ++i) {
      std::uint64_t value = 0;
      std::memcpy(&value, row + static_cast<std::size_t>(i) * (type.bits / 8), type.bits / 8);
      out.ptr<double>()[i] = type.format == SAMPLEFORMAT_INT
                                 ? static_cast<double>(static_cast<std::int64_t>(value))
                                 : static_cast<double>(value);
    }
  } else if (type.bits % 8 == 0) {
    std::memcpy(out.data, row, count * out.elemSize1());
  } else {
    std::size_t bit = 0;  // Packed, highest bit first.
    for (int i = 0; i < count; ++i) {
      unsigned value = 0;
      for (int b = 0; b < type.bits; ++b, ++bit)
        value = value << 1U | (row[bit / 8] >> (7 - bit % 8) & 1U);
      std::memcpy(out.data + i * out.elemSize1(), &value, out.elemSize1());
    }
  }
}

/// Fills `plane` from strips or tiles: all channels, or the one numbered `index`.
void read_tiff_plane(const TiffFile& file, const SampleType& type, int index, cv::Mat& plane) {
  TIFF* tiff = file.get();
  const bool tiled = TIFFIsTiled(tiff) != 0;
  const std::int64_t width = tiled ? file.tag<std::uint32_t>(TIFFTAG_TILEWIDTH, 0) : plane.cols;
  const std::int64_t height =
      tiled ? file.tag<std::uint32_t>(TIFFTAG_TILELENGTH, 0)
            : std::min<std::uint32_t>(file.tag(TIFFTAG_ROWSPERSTRIP, UINT32_MAX), plane.rows);
  require_decodable(width, height, plane.channels(), static_cast<int>(plane.elemSize1()));
  const std::int64_t row_bytes = (width * plane.channels() * type.bits + 7) / 8;
  cv::AutoBuffer<uchar> block(row_bytes * height);
  for (std::int64_t top = 0; top < plane.rows; top += height) {
    for (std::int64_t left = 0; left < plane.cols; left += width) {
      const cv::Rect area = cv::Rect(left, top, width, height) & cv::Rect({}, plane.size());
      const std::uint32_t piece =
          tiled ? TIFFComputeTile(tiff, left, top, 0, index) : TIFFComputeStrip(tiff, top, index);
      const auto read = tiled ? TIFFReadEncodedTile : TIFFReadEncodedStrip;
      // A sparse file leaves out the pieces that are empty.
      int failed = 0;
      if (TIFFGetStrileOffsetWithErr(tiff, piece, &failed) == 0 && failed == 0 &&
          TIFFGetStrileByteCount(tiff, piece) == 0) {
        std::memset(block.data(), 0, row_bytes * height);
      } else if (read(tiff, piece, block.data(), row_bytes * height) < row_bytes * area.height) {
        file.reject_as_damaged();
      }
      for (int y = 0; y < area.height; ++y) {
        cv::Mat out = plane(area).row(y);
        unpack_tiff_row(block.data() + y * row_bytes, type, out);
      }
    }
  }
}

}  // namespace

TiffFile::TiffFile(std::string_view bytes) : file_(bytes) {
  const char* mode = bytes.empty() ? "w" : "r";
  const auto read = [](thandle_t file, void* out, tmsize_t count) {
    return static_cast<tmsize_t>(static_cast<MemoryFile*>(file)->read(out, count));
  };
  const auto write = [](thandle_t file, void* data, tmsize_t count) {
    static_cast<MemoryFile*>(file)->write(data, count);
    return count;
  };
  const auto seek = [](thandle_t file, toff_t offset, int origin) -> toff_t {
    return static_cast<MemoryFile*>(file)->seek(offset, origin);
  };
  const auto size = [](thandle_t file) -> toff_t {
    return static_cast<MemoryFile*>(file)->bytes().size();
  };
  const auto close = [](thandle_t) { return 0; };
#if TIFFLIB_VERSION >= 20221213  // 4.5
  const auto keep = [](TIFF*, void* complaint, const char*, const char* format, va_list values) {
    std::array<char, 200> text{};
    std::vsnprintf(text.data(), text.size(), format, values);
    if (auto* kept = static_cast<std::string*>(complaint); kept != nullptr && kept->empty())
      *kept = text.data();
    return 1;
  };
  TIFFOpenOptions* options = TIFFOpenOptionsAlloc();
  if (options == nullptr) throw std::bad_alloc();
  TIFFOpenOptionsSetErrorHandlerExtR(options, keep, &complaint_);
  TIFFOpenOptionsSetWarningHandlerExtR(options, keep, nullptr);
  TIFFOpenOptionsSetMaxSingleMemAlloc(options, kMaxImageBytes);
  tiff_ = TIFFClientOpenExt("TIFF", mode, &file_, read, write, seek, close, size, nullptr, nullptr,
                            options);
  TIFFOpenOptionsFree(options);
#else  // Its only handlers are the whole process's, which are not ours to change.
  tiff_ = TIFFClientOpen("TIFF", mode, &file_, read, write, seek, close, size, nullptr, nullptr);
#endif
  if (tiff_ == nullptr && bytes.empty()) throw std::bad_alloc();
  if (tiff_ == nullptr) reject_as_damaged();
}

std::pair<const void*, std::size_t> TiffFile::values(std::uint32_t id, TIFFDataType type) const {
  const TIFFField* field = TIFFFindField(tiff_, id, TIFF_ANY);
  if (field == nullptr || TIFFFieldDataType(field) != type) return {};
  // How libtiff hands them over depends on whether it or the host has registered the tag.
  char* data = nullptr;
  std::uint32_t long_count = 0;
  std::uint16_t short_count = 0;
  if (TIFFFieldPassCount(field) == 0) {
    if (type == TIFF_ASCII && TIFFGetField(tiff_, id, &data) != 0 && data != nullptr)
      long_count = std::strlen(data);
  } else if (TIFFFieldReadCount(field) == TIFF_VARIABLE2) {
    TIFFGetField(tiff_, id, &long_count, &data);
  } else {
    TIFFGetField(tiff_, id, &short_count, &data);
  }
  return {data, data == nullptr ? 0 : long_count + short_count};
}

std::string TiffFile::text(std::uint32_t id) const {
  const std::vector<char> letters = list<char>(id, TIFF_ASCII);
  return {letters.begin(), std::ranges::find(letters, '\0')};
}

void TiffFile::reject_as_damaged() const {
  reject_damaged("TIFF", complaint_.empty() ? "its tags or pixels are wrong" : complaint_);
}

cv::Mat read_tiff_samples(const TiffFile& file) {
  const SampleType type{file.tag<std::uint16_t>(TIFFTAG_BITSPERSAMPLE, 1),
                        file.tag<std::uint16_t>(TIFFTAG_SAMPLEFORMAT, SAMPLEFORMAT_UINT)};
  cv::Mat image =
      allocate_decoded(file.tag<std::uint32_t>(TIFFTAG_IMAGEWIDTH, 0),
                       file.tag<std::uint32_t>(TIFFTAG_IMAGELENGTH, 0),
                       file.tag<std::uint16_t>(TIFFTAG_SAMPLESPERPIXEL, 1), type.depth());
  if (file.tag<std::uint16_t>(TIFFTAG_PLANARCONFIG, 0) == PLANARCONFIG_SEPARATE) {
    cv::Mat plane(image.size(), image.depth());
    for (int c = 0; c < image.channels(); ++c) {
      read_tiff_plane(file, type, c, plane);
      cv::mixChannels(plane, image, {0, c});
    }
  } else {
    read_tiff_plane(file, type, 0, image);
  }
  if (image.depth() == CV_16F) image.convertTo(image, CV_32F);
  return image;
}

}  // namespace rgif
