#pragma once

#include <opencv2/core.hpp>
#include <string>
#include <string_view>

#include "io/formats/decoded.hpp"
#include "rgif/image_io.hpp"

/// One layer of an EXR file, through OpenEXR.
namespace rgif {

Decoded decode_exr(std::string_view bytes, const ReadOptions& options);
std::string encode_exr(const cv::Mat& image, const Carried& carried);

}  // namespace rgif
