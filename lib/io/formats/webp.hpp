#pragma once

#include <opencv2/core.hpp>
#include <string>
#include <string_view>

#include "io/formats/decoded.hpp"
#include "rgif/image_io.hpp"

/// Still WebP pictures, through libwebp. They are written without loss.
namespace rgif {

Decoded decode_webp(std::string_view bytes, const ReadOptions& options);
std::string encode_webp(const cv::Mat& image, const Carried& carried);

}  // namespace rgif
