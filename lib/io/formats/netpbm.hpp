#pragma once

#include <opencv2/core.hpp>
#include <string>
#include <string_view>

#include "io/formats/decoded.hpp"
#include "rgif/image_io.hpp"

/// The formats whose header is a few words of text.
namespace rgif {

/// PBM, PGM and PPM, as text or binary, and PAM.
Decoded decode_netpbm(std::string_view bytes, const ReadOptions& options);
std::string encode_netpbm(const cv::Mat& image, const Carried& carried);
double netpbm_stated_bytes(std::string_view start);

/// The header's scale gives the byte order alone. OpenCV divides by it, which changes Middlebury's
/// disparities 255-fold.
Decoded decode_pfm(std::string_view bytes, const ReadOptions& options);
std::string encode_pfm(const cv::Mat& image, const Carried& carried);
double pfm_stated_bytes(std::string_view start);

}  // namespace rgif
