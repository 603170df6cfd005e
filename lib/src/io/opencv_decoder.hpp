#pragma once

#include <filesystem>
#include <opencv2/core.hpp>
#include <string_view>

namespace rgif {

/// OpenCV's decoders, made to keep both alpha and EXIF orientation, to refuse a truncated JPEG
/// instead of painting it grey, and to refuse too many pixels before allocating them.
/// `bytes` is the content of `path`. Throws `InputError`.
cv::Mat decode_with_opencv(const std::filesystem::path& path, std::string_view bytes);

}  // namespace rgif
