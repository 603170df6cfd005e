#pragma once

#include <opencv2/core.hpp>
#include <string>
#include <string_view>

#include "io/formats/decoded.hpp"
#include "rgif/image_io.hpp"

/// NumPy's arrays. rgif/image_io.hpp declares those functions of npy.cpp that users call.
namespace rgif {

Decoded decode_npy(std::string_view bytes, const ReadOptions& options);
std::string encode_npy(const cv::Mat& image, const Carried& carried);
double npy_stated_bytes(std::string_view start);

}  // namespace rgif
