#pragma once

#include <opencv2/core.hpp>
#include <string>
#include <string_view>

#include "io/formats/decoded.hpp"
#include "rgif/image_io.hpp"

/// The rarer formats, through OpenCV. It does not tell a file's size without decoding it, so each
/// decoder reads that from the header first.
namespace rgif {

inline constexpr std::string_view kJpeg2000Codestream = "\xFF\x4F\xFF\x51";

Decoded decode_bmp(std::string_view bytes, const ReadOptions& options);
Decoded decode_radiance(std::string_view bytes, const ReadOptions& options);
Decoded decode_sun_raster(std::string_view bytes, const ReadOptions& options);
Decoded decode_jpeg2000(std::string_view bytes, const ReadOptions& options);
Decoded decode_dicom(std::string_view bytes, const ReadOptions& options);

std::string encode_bmp(const cv::Mat& image, const Carried& carried);
std::string encode_radiance(const cv::Mat& image, const Carried& carried);

}  // namespace rgif
