#pragma once

#include <filesystem>
#include <opencv2/core.hpp>
#include <string>
#include <vector>

namespace rgif {

/// Reads what OpenCV reads, and NumPy .npy, with the file's own depth and channels (BGR, BGRA),
/// upright. The content decides the format. Throws an `InputError` that names the file.
cv::Mat read_image(const std::filesystem::path& path);

/// What the values being written mean.
struct WriteOptions {
  /// The depth of the image that they came from. An integer format keeps it where it can.
  int source_depth = -1;  ///< -1: the image's own.
  /// The value of white in a picture, which is then scaled to fit an integer format.
  /// 0 for measurements such as depth, which are never scaled.
  double white = 0;
};

/// Writes atomically, in the format of the extension. PFM, EXR, TIFF and .npy take floats as they
/// are; other formats round. Returns a warning for each loss: clipping, precision, alpha.
std::vector<std::string> write_image(const std::filesystem::path& path, const cv::Mat& image,
                                     const WriteOptions& options = {});

/// Throws an `InputError` now if `write_image` does not know the format or cannot write there.
void require_image_writable(const std::filesystem::path& path);

/// An image as the bytes of a .npy file, and back: exact for every type.
std::string to_npy(const cv::Mat& image);
cv::Mat from_npy(std::string_view bytes);

}  // namespace rgif
