#include "io/formats/jpeg.hpp"

#include <cstdio>  // jpeglib.h needs it first.
//
#include <jpeglib.h>
//
#include <fmt/format.h>
#include <jerror.h>

#include <algorithm>
#include <array>
#include <csetjmp>
#include <cstdlib>
#include <memory>
#include <optional>

#include "io/formats/exif.hpp"
#include "io/formats/pixels.hpp"
#include "rgif/error.hpp"

namespace rgif {
namespace {

constexpr int kExifMarker = JPEG_APP0 + 1;
constexpr int kProfileMarker = JPEG_APP0 + 2;

/// Keeps libjpeg's messages off the terminal, and its errors from ending the process.
struct JpegErrors : jpeg_error_mgr {
  JpegErrors() : jpeg_error_mgr() {
    jpeg_std_error(this);
    error_exit = [](j_common_ptr state) {
      auto* errors = static_cast<JpegErrors*>(state->err);
      errors->format_message(state, errors->message.data());
      std::longjmp(errors->exit, 1);
    };
    emit_message = [](j_common_ptr state, int) {
      // libjpeg would go on after these, and paint the rest of the picture grey or scrambled.
      const int code = state->err->msg_code;
      if (code == JWRN_JPEG_EOF) static_cast<JpegErrors*>(state->err)->lacks_end = true;
      if (code == JWRN_HIT_MARKER || code == JWRN_HUFF_BAD_CODE || code == JWRN_MUST_RESYNC)
        state->err->error_exit(state);
    };
  }

  /// libjpeg leaves `calls` by a long jump if it fails, so they must own nothing.
  template <class Calls>
  bool run(const Calls& calls) {
    if (setjmp(exit) != 0) return false;
    calls();
    return true;
  }

  bool lacks_end = false;  ///< libjpeg has supplied the end marker itself.
  std::jmp_buf exit{};
  std::array<char, JMSG_LENGTH_MAX> message{};
};

[[noreturn]] void reject_jpeg(const JpegErrors& errors) {
  if (errors.msg_code == JERR_BAD_PRECISION)
    reject("it is a {}-bit JPEG, and only 8-bit ones are read; export it as PNG or TIFF",
           errors.msg_parm.i[0]);
  if (errors.msg_code == JERR_SOF_UNSUPPORTED)
    reject("it is a lossless or hierarchical JPEG, which is not read; export it as PNG or TIFF");
  reject_damaged("JPEG", errors.message.data());
}

/// Whether nothing can be missing after the data that was decoded. libjpeg tells of a scan that is
/// cut short, but not of whole scans that are absent, nor of any loss in arithmetic coding.
bool has_every_scan(const jpeg_decompress_struct& file) {
  for (int c = 0; c < file.num_components; ++c) {
    if (file.comp_info[c].quant_table == nullptr) return false;
    if (file.coef_bits != nullptr &&
        std::ranges::any_of(file.coef_bits[c], [](int missing) { return missing != 0; }))
      return false;
  }
  return file.arith_code == FALSE;
}

/// Adobe's inks are stored inverted, so a colour is its ink's value dimmed by black's.
cv::Mat colours_of_inks(const cv::Mat_<cv::Vec4b>& inks) {
  cv::Mat_<cv::Vec3b> colours(inks.size());
  auto colour = colours.begin();
  for (const cv::Vec4b& ink : inks) {
    for (int c = 0; c < 3; ++c) (*colour)[2 - c] = ink[3] - ((255 - ink[c]) * ink[3] >> 8);
    ++colour;
  }
  return colours;
}

/// Nothing unless it is grey, or luma and chroma in cells of one or two pixels each way.
std::optional<Quantisation> quantisation_of(const jpeg_decompress_struct& file) {
  if (file.jpeg_color_space != JCS_GRAYSCALE && file.jpeg_color_space != JCS_YCbCr)
    return std::nullopt;
  Quantisation quantisation;
  for (int c = 0; c < file.num_components; ++c) {
    const jpeg_component_info& plane = file.comp_info[c];
    const bool listed = plane.quant_tbl_no >= 0 && plane.quant_tbl_no < NUM_QUANT_TBLS;
    const JQUANT_TBL* table = listed ? file.quant_tbl_ptrs[plane.quant_tbl_no] : nullptr;
    const cv::Size cell(file.max_h_samp_factor / plane.h_samp_factor,
                        file.max_v_samp_factor / plane.v_samp_factor);
    if (table == nullptr || std::max(cell.width, cell.height) > (c == 0 ? 1 : 2))
      return std::nullopt;
    std::transform(table->quantval, table->quantval + DCTSIZE2,
                   (c == 0 ? quantisation.luma : quantisation.chroma).val,
                   [](UINT16 step) { return std::max<float>(step, 1); });
    quantisation.chroma_cell = cell;
  }
  return quantisation;
}

}  // namespace

Decoded decode_jpeg(std::string_view bytes, const ReadOptions& /*options*/) {
  JpegErrors errors;
  jpeg_decompress_struct file{};
  file.err = &errors;
  const std::unique_ptr<jpeg_decompress_struct, void (*)(j_decompress_ptr)> closer(
      &file, jpeg_destroy_decompress);
  const auto run = [&](const auto& calls) {
    if (!errors.run(calls)) reject_jpeg(errors);
  };
  JOCTET* icc = nullptr;
  unsigned icc_size = 0;
  run([&] {
    jpeg_create_decompress(&file);
    jpeg_mem_src(&file, reinterpret_cast<const uchar*>(bytes.data()), bytes.size());
    for (const int marker : {kExifMarker, kProfileMarker}) jpeg_save_markers(&file, marker, 0xFFFF);
    jpeg_read_header(&file, TRUE);
    jpeg_read_icc_profile(&file, &icc, &icc_size);
  });
  const std::unique_ptr<JOCTET, void (*)(void*)> icc_owner(icc, std::free);
  Decoded decoded;
  if (icc != nullptr) decoded.profile.icc.assign(reinterpret_cast<char*>(icc), icc_size);
  for (auto* marker = file.marker_list; marker != nullptr; marker = marker->next) {
    const std::string_view block(reinterpret_cast<char*>(marker->data), marker->data_length);
    // A later block is an editor's, and may have lost what the camera's has.
    if (marker->marker == kExifMarker && block.starts_with("Exif") && decoded.tags.exif.empty())
      decoded.tags.exif = block;
  }
  decoded.orientation = exif_orientation(decoded.tags.exif);
  const double to_inches = file.density_unit == 1 ? 1 : file.density_unit == 2 ? 2.54 : 0;
  decoded.tags.dots_per_inch = to_inches * cv::Vec2d(file.X_density, file.Y_density);
  decoded.quantisation = quantisation_of(file);
  const int channels = file.num_components;
  file.out_color_space = channels == 1 ? JCS_GRAYSCALE : channels == 4 ? JCS_CMYK : JCS_EXT_BGR;
  cv::Mat& image = decoded.image;
  image = allocate_decoded(file.image_width, file.image_height,
                           channels == 1 || channels == 4 ? channels : 3, CV_8U);
  run([&] {
    jpeg_start_decompress(&file);
    for (int y = 0; y < image.rows; ++y) {
      JSAMPROW row = image.ptr(y);
      jpeg_read_scanlines(&file, &row, 1);
    }
  });
  if (errors.lacks_end && !has_every_scan(file)) reject_damaged("JPEG", "it ends early");
  if (channels == 4) image = colours_of_inks(image);
  return decoded;
}

std::string encode_jpeg(const cv::Mat& image, const Carried& carried) {
  const ColourProfile& profile = carried.profile;
  constexpr int kQuality = 95;  // As OpenCV's default.
  constexpr std::size_t kLongestMarker = 65533;
  const PhotoTags& tags = carried.tags;
  std::string exif = std::string(kExifPrefix) + tags.exif;
  // Only a block from another format can be too long. Its texts are what matters most.
  if (exif.size() > kLongestMarker)
    exif = std::string(kExifPrefix) + exif_of_texts(exif_texts(tags.exif));
  JpegErrors errors;
  jpeg_compress_struct file{};
  file.err = &errors;
  uchar* bytes = nullptr;
  unsigned long size = 0;
  const bool done = errors.run([&] {
    jpeg_create_compress(&file);
    jpeg_mem_dest(&file, &bytes, &size);
    file.image_width = image.cols;
    file.image_height = image.rows;
    file.input_components = image.channels();
    file.in_color_space = image.channels() == 1 ? JCS_GRAYSCALE : JCS_EXT_BGR;
    jpeg_set_defaults(&file);
    jpeg_set_quality(&file, kQuality, TRUE);
    if (tags.full_chroma) file.comp_info[0].h_samp_factor = file.comp_info[0].v_samp_factor = 1;
    if (tags.dots_per_inch[0] > 0 && tags.dots_per_inch[1] > 0) {
      file.density_unit = 1;
      file.X_density = cv::saturate_cast<ushort>(tags.dots_per_inch[0]);
      file.Y_density = cv::saturate_cast<ushort>(tags.dots_per_inch[1]);
    }
    jpeg_start_compress(&file, TRUE);
    if (exif.size() > kExifPrefix.size() && exif.size() <= kLongestMarker)
      jpeg_write_marker(&file, kExifMarker, reinterpret_cast<const JOCTET*>(exif.data()),
                        exif.size());
    if (!profile.icc.empty())
      jpeg_write_icc_profile(&file, reinterpret_cast<const JOCTET*>(profile.icc.data()),
                             profile.icc.size());
    for (int y = 0; y < image.rows; ++y) {
      auto* row = const_cast<uchar*>(image.ptr(y));
      jpeg_write_scanlines(&file, &row, 1);
    }
    jpeg_finish_compress(&file);
  });
  jpeg_destroy_compress(&file);
  // After a failure `bytes` may be a buffer that libjpeg has outgrown and freed.
  if (!done) throw Error(fmt::format("cannot encode a JPEG: {}", errors.message.data()));
  const std::unique_ptr<uchar, void (*)(void*)> owner(bytes, std::free);
  return {reinterpret_cast<char*>(bytes), size};
}

}  // namespace rgif
