#pragma once

#include <cstdint>
#include <filesystem>
#include <opencv2/core.hpp>
#include <string>
#include <string_view>

#include "io/input_file.hpp"

/// Files of numbers with no header.
namespace rgif {

struct DumpLayout {
  std::int64_t width = 0;
  std::int64_t height = 0;
  std::string type;  ///< In lower case: NumPy's name, or librealsense's.
  std::int64_t header_bytes = 0;
};

/// From "640x480", "640x480:uint16" or, with a header, "640x480:uint16+8".
DumpLayout parse_dump_layout(std::string_view text);

/// These throw an `InputError` whose message follows "cannot read FILE: ".
cv::Mat read_dump(InputFile& file, const DumpLayout& layout);
/// A LiDAR scan, as N x 4 floats.
cv::Mat read_scan(const std::filesystem::path& path);

}  // namespace rgif
