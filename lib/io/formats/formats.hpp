#pragma once

#include "io/formats/pixels.hpp"
#include "rgif/error.hpp"

/// One decoder and one encoder a format, on bytes in memory. Colour is BGR in a `cv::Mat`.
/// Decoders throw an `InputError` whose message follows "cannot read FILE: ".
namespace rgif {

/// What a decoder found, before the rules that all formats share.
struct Decoded : ImageFile {
  cv::Mat palette;   ///< 256 x 1, of three or four channels, with `image` as its indices; or empty.
  double white = 0;  ///< If it is not the type's greatest value: Netpbm's maxval.
  bool channel_chosen = false;  ///< The decoder has used `ReadOptions::channel` itself.
};

/// Chooses the decoder by the first bytes, and applies `options`. Notes do not name the file yet.
ImageFile decode_image(std::string_view bytes, const ReadOptions& options);

Decoded decode_png(std::string_view bytes, Content content);
Decoded decode_jpeg(std::string_view bytes);
Decoded decode_webp(std::string_view bytes);
Decoded decode_tiff(std::string_view bytes, Content content);
Decoded decode_exr(std::string_view bytes, const ReadOptions& options);
/// PBM, PGM and PPM, as text or binary, and PAM.
Decoded decode_netpbm(std::string_view bytes);
/// The header's scale gives the byte order alone. OpenCV divides by it, which changes Middlebury's
/// disparities 255-fold.
Decoded decode_pfm(std::string_view bytes);
Decoded decode_npy(std::string_view bytes);
Decoded decode_npz(std::string_view bytes, const ReadOptions& options);
/// BMP, Radiance HDR, Sun raster, JPEG 2000 and DICOM.
bool is_for_opencv(std::string_view bytes);
Decoded decode_with_opencv(std::string_view bytes);
/// Says what the file is instead.
[[noreturn]] void reject_foreign_format(std::string_view bytes);
/// Does so only for the start of a video or a bag.
void reject_container(std::string_view bytes);

/// Each takes an image whose type and channels the format holds.
std::string encode_png(const cv::Mat& image, const ColourProfile& profile);
std::string encode_jpeg(const cv::Mat& image, const ColourProfile& profile);
std::string encode_webp(const cv::Mat& image, const ColourProfile& profile);
std::string encode_tiff(const cv::Mat& image, const ColourProfile& profile);
std::string encode_exr(const cv::Mat& image);
std::string encode_netpbm(const cv::Mat& image);
std::string encode_pfm(const cv::Mat& image);
std::string encode_with_opencv(const std::string& extension, const cv::Mat& image);

}  // namespace rgif
