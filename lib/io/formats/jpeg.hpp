#pragma once

#include <opencv2/core.hpp>
#include <string>
#include <string_view>

#include "io/formats/decoded.hpp"
#include "rgif/image_io.hpp"

/// JPEG, through libjpeg.
namespace rgif {

Decoded decode_jpeg(std::string_view bytes, const ReadOptions& options);
std::string encode_jpeg(const cv::Mat& image, const Carried& carried);

}  // namespace rgif
