#pragma once

#include <opencv2/core.hpp>
#include <string>
#include <string_view>

#include "io/formats/decoded.hpp"
#include "rgif/image_io.hpp"

/// PNG, through libpng.
namespace rgif {

Decoded decode_png(std::string_view bytes, const ReadOptions& options);
std::string encode_png(const cv::Mat& image, const Carried& carried);

}  // namespace rgif
