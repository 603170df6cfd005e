#include "io/formats/ply.hpp"

#include <fmt/format.h>

#include <bit>
#include <filesystem>
#include <opencv2/core.hpp>
#include <string>

#include "io/files.hpp"
#include "rgif/cloud.hpp"
#include "rgif/error.hpp"

namespace rgif {

std::string encode_ply(const PointCloud& cloud) {
  std::string bytes = fmt::format(
      "ply\nformat binary_{}_endian 1.0\ncomment metres; x right, y down, z forward\n"
      "element vertex {}\nproperty float x\nproperty float y\nproperty float z\n"
      "property uchar red\nproperty uchar green\nproperty uchar blue\nend_header\n",
      std::endian::native == std::endian::little ? "little" : "big", cloud.points.size());
  bytes.reserve(bytes.size() + cloud.points.size() * (sizeof(cv::Vec3f) + sizeof(cv::Vec3b)));
  for (std::size_t i = 0; i < cloud.points.size(); ++i) {
    bytes.append(reinterpret_cast<const char*>(cloud.points[i].val), sizeof(cv::Vec3f));
    bytes.append(reinterpret_cast<const char*>(cloud.colours[i].val), sizeof(cv::Vec3b));
  }
  return bytes;
}

void write_ply(const std::filesystem::path& path, const PointCloud& cloud) {
  if (cloud.points.size() != cloud.colours.size())
    reject("the cloud has {} points but {} colours", cloud.points.size(), cloud.colours.size());
  write_file(path, encode_ply(cloud));
}

}  // namespace rgif
