#include "io/formats/format_table.hpp"

#include "io/formats/exr.hpp"
#include "io/formats/jpeg.hpp"
#include "io/formats/netpbm.hpp"
#include "io/formats/npy.hpp"
#include "io/formats/npz.hpp"
#include "io/formats/opencv_codecs.hpp"
#include "io/formats/png.hpp"
#include "io/formats/tiff.hpp"
#include "io/formats/webp.hpp"

namespace rgif {

const std::vector<ImageFormat>& image_formats() {
  using namespace std::string_view_literals;
  // clang-format off
  static const std::vector<ImageFormat> formats{
      {"PNG", {".png"}, {{"\x89PNG"}}, decode_png, encode_png,
       {.deepest = CV_16U, .icc = true, .gamma = true}},
      {"TIFF", {".tiff", ".tif"}, {{"II*\0"sv}, {"MM\0*"sv}, {"II+\0"sv}, {"MM\0+"sv}},
       decode_tiff, encode_tiff,
       {.deepest = CV_64F, .icc = true, .integer_pictures = true, .bands = true,
        .georeferencing = true}},
      {"PFM", {".pfm"}, {{"Pf"}, {"PF"}}, decode_pfm, encode_pfm,
       {.deepest = CV_32F, .most_channels = 3}, pfm_stated_bytes},
      {"EXR", {".exr"}, {{"\x76\x2F\x31\x01"}}, decode_exr, encode_exr,
       {.deepest = CV_32F, .premultiplied = true}},
      {"NumPy", {".npy"}, {{"\x93NUMPY"}}, decode_npy, encode_npy,
       {.deepest = CV_64F, .most_channels = CV_CN_MAX, .viewed = false, .bands = true},
       npy_stated_bytes},
      {"NumPy archive", {".npz"}, {{"PK\3\4"}, {"PK\5\6"}}, decode_npz, nullptr, {}, nullptr, ".npy"},
      {"PGM", {".pgm"}, {{"P2"}, {"P5"}}, decode_netpbm, encode_netpbm,
       {.deepest = CV_16U, .most_channels = 1}, netpbm_stated_bytes},
      {"PPM", {".ppm"}, {{"P3"}, {"P6"}}, decode_netpbm, encode_netpbm,
       {.deepest = CV_16U, .fewest_channels = 3, .most_channels = 3}, netpbm_stated_bytes},
      {"PNM", {".pnm"}, {{"P1"}, {"P4"}}, decode_netpbm, encode_netpbm,
       {.deepest = CV_16U, .most_channels = 3}, netpbm_stated_bytes},
      {"PAM", {".pam"}, {{"P7"}}, decode_netpbm, nullptr, {}, netpbm_stated_bytes, ".png"},
      {"JPEG", {".jpg", ".jpeg"}, {{"\xFF\xD8"}}, decode_jpeg, encode_jpeg,
       {.most_channels = 3, .longest_side = 65500, .icc = true, .lossy = true}, nullptr, ".png"},
      {"WebP", {".webp"}, {{"WEBP", 8}}, decode_webp, encode_webp,
       {.fewest_channels = 3, .longest_side = 16383, .icc = true}},
      {"BMP", {".bmp"}, {{"BM"}}, decode_bmp, encode_bmp, {.most_channels = 3}},
      {"Radiance HDR", {".hdr"}, {{"#?RADIANCE"}, {"#?RGBE"}}, decode_radiance, encode_radiance,
       {.deepest = CV_32F, .fewest_channels = 3, .most_channels = 3, .lossy = true,
        .negative_floats = false}},
      {"Sun raster", {}, {{"\x59\xA6\x6A\x95"}}, decode_sun_raster},
      {"JPEG 2000", {".jp2"}, {{kJpeg2000Codestream}, {"\0\0\0\x0CjP  "sv}}, decode_jpeg2000, nullptr,
       {}, nullptr, ".png"},
      {"DICOM", {".dcm"}, {{"DICM", 128}}, decode_dicom, nullptr, {}, nullptr, ".png"}};
  // clang-format on
  return formats;
}

const ImageFormat* format_of_content(std::string_view start) {
  for (const ImageFormat& format : image_formats()) {
    for (const Signature& signature : format.signatures) {
      if (signature.is_in(start)) return &format;
    }
  }
  return nullptr;
}

const ImageFormat* format_of_extension(std::string_view extension) {
  for (const ImageFormat& format : image_formats()) {
    if (contains(format.extensions, extension)) return &format;
  }
  return nullptr;
}

}  // namespace rgif
