#include "io/formats/png.hpp"

#include <fmt/format.h>
#include <png.h>
#include <zlib.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <csetjmp>
#include <cstdint>
#include <cstdio>
#include <cstring>
#include <new>
#include <optional>
#include <vector>

#include "io/formats/exif.hpp"
#include "io/formats/pixels.hpp"
#include "io/text/numbers.hpp"
#include "io/text/strings.hpp"
#include "rgif/error.hpp"
#include "rgif/limits.hpp"

namespace rgif {
namespace {

/// libpng's state, for reading or for writing.
class Png {
 public:
  explicit Png(bool writing) : writing_(writing) {
    const auto create = writing ? png_create_write_struct : png_create_read_struct;
    png = create(PNG_LIBPNG_VER_STRING, this, fail, [](png_structp, png_const_charp) {});
    info = png_create_info_struct(png);
    if (info == nullptr) throw std::bad_alloc();
    png_set_user_limits(png, kMaxPixels, kMaxPixels);
  }
  ~Png() {
    writing_ ? png_destroy_write_struct(&png, &info)
             : png_destroy_read_struct(&png, &info, nullptr);
  }
  Png(const Png&) = delete;
  Png& operator=(const Png&) = delete;

  /// libpng leaves `calls` by a long jump if it fails, so they must own nothing.
  template <class Calls>
  void run(const Calls& calls) {
    if (setjmp(png_jmpbuf(png)) == 0) return calls();
    if (writing_) throw Error(fmt::format("cannot encode a PNG: {}", message_.data()));
    reject_damaged("PNG", message_.data());
  }

  png_structp png;
  png_infop info;

 private:
  static void fail(png_structp png, png_const_charp message) {
    auto& kept = static_cast<Png*>(png_get_error_ptr(png))->message_;
    std::snprintf(kept.data(), kept.size(), "%s", message);
    png_longjmp(png, 1);
  }

  bool writing_;
  std::array<char, 200> message_{};
};

void take_png_bytes(png_structp png, png_bytep out, std::size_t count) {
  auto& rest = *static_cast<std::string_view*>(png_get_io_ptr(png));
  if (count > rest.size()) png_error(png, "it ends early");
  std::memcpy(out, rest.data(), count);
  rest.remove_prefix(count);
  // libpng allocates what a chunk's header says before it reads the chunk.
  if ((png_get_io_state(png) & PNG_IO_CHUNK_HDR) != 0 && png_get_uint_32(out) > rest.size())
    png_error(png, "it ends early");
}

cv::Mat png_palette(const Png& file) {
  png_colorp colours = nullptr;
  png_bytep alphas = nullptr;
  int count = 0;
  int alpha_count = 0;
  png_get_PLTE(file.png, file.info, &colours, &count);
  png_get_tRNS(file.png, file.info, &alphas, &alpha_count, nullptr);
  cv::Mat palette = cv::Mat::zeros(256, 1, alpha_count > 0 ? CV_8UC4 : CV_8UC3);
  for (int i = 0; i < std::min(count, 256); ++i) {
    const std::array<uchar, 4> entry{colours[i].blue, colours[i].green, colours[i].red,
                                     i < alpha_count ? alphas[i] : uchar{255}};
    std::memcpy(palette.ptr(i), entry.data(), palette.channels());
  }
  return palette;
}

/// EXIF is in a chunk of its own or, from ImageMagick and ExifTool, in hexadecimal text.
std::string png_exif(const Png& file) {
  png_bytep exif = nullptr;
  if (png_uint_32 size = 0; png_get_eXIf_1(file.png, file.info, &size, &exif) != 0)
    return {reinterpret_cast<char*>(exif), size};
  png_textp texts = nullptr;
  const int count = png_get_text(file.png, file.info, &texts, nullptr);
  TagTexts own;
  for (int i = 0; i < count; ++i) {
    if (std::string_view(texts[i].key) == "Copyright") own[kCopyrightTag] = texts[i].text;
    if (std::string_view(texts[i].key) != "Raw profile type exif") continue;
    const std::vector<std::string_view> words = split_words(texts[i].text);
    std::string block;
    for (std::size_t line = 2; line < words.size(); ++line) {  // After its name and its length.
      for (std::size_t at = 0; at + 1 < words[line].size(); at += 2)
        block += static_cast<char>(parse_integer(words[line].substr(at, 2), 16).value_or(0));
    }
    return block;
  }
  return exif_of_texts(own);
}

/// One of the chunks that libpng was told to keep as they are.
std::optional<std::string> png_chunk(const Png& file, std::string_view name) {
  png_unknown_chunkp chunks = nullptr;
  const int count = png_get_unknown_chunks(file.png, file.info, &chunks);
  for (int i = 0; i < count; ++i) {
    if (name == reinterpret_cast<const char*>(chunks[i].name))
      return std::string(chunks[i].data, chunks[i].data + chunks[i].size);
  }
  return std::nullopt;
}

ColourProfile png_profile(const Png& file) {
  ColourProfile profile;
  // These go before every other chunk on colour. sRGB's own say nothing new.
  if (const std::string points = png_chunk(file, "cICP").value_or(""); points.size() == 4) {
    if (points == std::string_view("\1\15\0\1", 4)) return profile;
    profile.code_points = points;
  }
  png_charp name = nullptr;
  png_bytep icc = nullptr;
  int method = 0;
  if (png_uint_32 size = 0; png_get_iCCP(file.png, file.info, &name, &method, &icc, &size) != 0) {
    profile.icc.assign(reinterpret_cast<char*>(icc), size);
    return profile;
  }
  // Many programs write sRGB's own numbers, which say nothing new.
  if (double gamma = 0;
      png_get_gAMA(file.png, file.info, &gamma) != 0 && std::abs(gamma - 1 / 2.2) > 0.01)
    profile.gamma = gamma;
  const std::vector<double> srgb{0.3127, 0.329, 0.64, 0.33, 0.3, 0.6, 0.15, 0.06};
  std::vector<double> c = srgb;
  png_get_cHRM(file.png, file.info, c.data(), &c[1], &c[2], &c[3], &c[4], &c[5], &c[6], &c[7]);
  if (cv::norm(c, srgb, cv::NORM_INF) > 0.005) profile.chromaticities = c;
  return profile;
}

}  // namespace

Decoded decode_png(std::string_view bytes, const ReadOptions& options) {
  Png file(false);
  png_set_read_fn(file.png, &bytes, take_png_bytes);
  png_set_keep_unknown_chunks(file.png, PNG_HANDLE_CHUNK_ALWAYS,
                              reinterpret_cast<png_const_bytep>("acTL\0cICP"), 2);
  file.run([&] { png_read_info(file.png, file.info); });
  const std::int64_t width = png_get_image_width(file.png, file.info);
  const std::int64_t height = png_get_image_height(file.png, file.info);
  const int bits = png_get_bit_depth(file.png, file.info);
  const int depth = bits == 16 ? CV_16U : CV_8U;
  require_decodable(width, height, 1, CV_ELEM_SIZE1(depth));
  Decoded decoded;
  const int kind = png_get_color_type(file.png, file.info);
  if (kind == PNG_COLOR_TYPE_PALETTE) decoded.palette = png_palette(file);
  file.run([&] {
    // A palette keeps its indices. Elsewhere few bits become 8, and a transparent colour alpha.
    kind == PNG_COLOR_TYPE_PALETTE ? png_set_packing(file.png) : png_set_expand(file.png);
    png_set_bgr(file.png);
    png_set_swap(file.png);
    png_set_interlace_handling(file.png);
    png_read_update_info(file.png, file.info);
  });
  decoded.image = allocate_decoded(width, height, png_get_channels(file.png, file.info), depth);
  file.run([&] {
    for (int pass = png_set_interlace_handling(file.png); pass > 0; --pass) {
      for (int y = 0; y < height; ++y) png_read_row(file.png, decoded.image.ptr(y), nullptr);
    }
    png_read_end(file.png, file.info);
  });
  if (bits < 8 && kind == PNG_COLOR_TYPE_GRAY && options.content == Content::kDepth) {
    const double stretch = 255.0 / ((1 << bits) - 1);  // libpng's, which depth must not keep.
    cv::divide(decoded.image, cv::Scalar(stretch, 1), decoded.image);
  }
  if (decoded.image.channels() == 2) decoded.image = grey_and_alpha_as_colour(decoded.image);
  if (png_chunk(file, "acTL"))
    decoded.notes.emplace_back("it is an animation, and only its first frame is read");
  decoded.tags.exif = png_exif(file);
  decoded.orientation = exif_orientation(decoded.tags.exif);
  decoded.tags.dots_per_inch = {1.0 * png_get_x_pixels_per_inch(file.png, file.info),
                                1.0 * png_get_y_pixels_per_inch(file.png, file.info)};
  decoded.profile = png_profile(file);
  return decoded;
}

std::string encode_png(const cv::Mat& image, const Carried& carried) {
  const ColourProfile& profile = carried.profile;
  std::string exif = carried.tags.exif;  // libpng wants it writable.
  const cv::Vec2i dots_per_metre = carried.tags.dots_per_inch / 0.0254;
  Png file(true);
  std::string bytes;
  const auto append = [](png_structp png, png_bytep data, std::size_t count) {
    static_cast<std::string*>(png_get_io_ptr(png))->append(reinterpret_cast<char*>(data), count);
  };
  png_set_write_fn(file.png, &bytes, append, [](png_structp) {});
  const int kind = image.channels() == 1   ? PNG_COLOR_TYPE_GRAY
                   : image.channels() == 3 ? PNG_COLOR_TYPE_RGB
                                           : PNG_COLOR_TYPE_RGBA;
  file.run([&] {
    // The fastest settings: writing a frame should not take longer than filtering it.
    png_set_filter(file.png, PNG_FILTER_TYPE_BASE, PNG_FILTER_SUB);
    png_set_compression_level(file.png, Z_BEST_SPEED);
    png_set_compression_strategy(file.png, Z_RLE);
    png_set_benign_errors(file.png, 1);  // A quibble about a profile must not cost the result.
    png_set_IHDR(file.png, file.info, image.cols, image.rows, image.depth() == CV_8U ? 8 : 16, kind,
                 PNG_INTERLACE_NONE, PNG_COMPRESSION_TYPE_BASE, PNG_FILTER_TYPE_BASE);
    if (!profile.icc.empty())
      png_set_iCCP(file.png, file.info, "ICC profile", PNG_COMPRESSION_TYPE_BASE,
                   reinterpret_cast<png_const_bytep>(profile.icc.data()), profile.icc.size());
    if (profile.gamma > 0) png_set_gAMA(file.png, file.info, profile.gamma);
    if (const auto& c = profile.chromaticities; c.size() == 8)
      png_set_cHRM(file.png, file.info, c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7]);
    if (!exif.empty())
      png_set_eXIf_1(file.png, file.info, exif.size(), reinterpret_cast<png_bytep>(exif.data()));
    if (dots_per_metre[0] > 0 && dots_per_metre[1] > 0)
      png_set_pHYs(file.png, file.info, dots_per_metre[0], dots_per_metre[1], PNG_RESOLUTION_METER);
    png_write_info(file.png, file.info);
    if (!profile.code_points.empty())
      png_write_chunk(file.png, reinterpret_cast<png_const_bytep>("cICP"),
                      reinterpret_cast<png_const_bytep>(profile.code_points.data()),
                      profile.code_points.size());
    png_set_bgr(file.png);
    png_set_swap(file.png);
    for (int y = 0; y < image.rows; ++y) png_write_row(file.png, image.ptr(y));
    png_write_end(file.png, nullptr);
  });
  return bytes;
}

}  // namespace rgif
