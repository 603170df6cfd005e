#pragma once

#include <opencv2/core.hpp>
#include <string>
#include <string_view>

#include "io/formats/decoded.hpp"
#include "rgif/image_io.hpp"

/// A TIFF's first page, through libtiff.
namespace rgif {

Decoded decode_tiff(std::string_view bytes, const ReadOptions& options);
std::string encode_tiff(const cv::Mat& image, const Carried& carried);

}  // namespace rgif
