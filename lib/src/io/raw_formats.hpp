#pragma once

#include <opencv2/core.hpp>
#include <string>
#include <string_view>

/// Formats that are a short header and raw numbers. Colour is RGB in the file and BGR in memory.
/// The decoders throw `InputError`.
namespace rgif {

/// OpenCV divides a PFM's values by the header's scale, which changes Middlebury's disparities
/// 255-fold. Here the scale gives the byte order alone.
cv::Mat decode_pfm(std::string_view bytes);
std::string encode_pfm(const cv::Mat& image);

/// NumPy arrays of shape (height, width) or (height, width, channels).
cv::Mat decode_npy(std::string_view bytes);
std::string encode_npy(const cv::Mat& image);

}  // namespace rgif
