#pragma once

#include <cstdint>
#include <opencv2/core.hpp>
#include <string>
#include <string_view>
#include <vector>

#include "io/formats/decoded.hpp"
#include "rgif/image_io.hpp"

/// NumPy's arrays. rgif/image_io.hpp declares those functions of npy.cpp that users call.
namespace rgif {

struct NumpyArray {
  std::string_view type;  ///< "<f4"
  std::vector<std::int64_t> shape;
  bool fortran = false;
  std::string_view bytes;  ///< All that follows the header.
};

/// `bytes` is a file, or its start. The result points into it.
NumpyArray parse_npy(std::string_view bytes);
/// The array as an image, whose channels are along `channel_axis`. -1: it has two axes only.
cv::Mat numpy_image(const NumpyArray& array, int channel_axis);

Decoded decode_npy(std::string_view bytes, const ReadOptions& options);
std::string encode_npy(const cv::Mat& image, const Carried& carried);
double npy_stated_bytes(std::string_view start);

}  // namespace rgif
