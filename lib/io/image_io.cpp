#include "rgif/image_io.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>

#include "io/encode_image.hpp"
#include "io/file_names.hpp"
#include "io/files.hpp"
#include "io/formats/format_table.hpp"
#include "io/read_named.hpp"
#include "io/text/names.hpp"
#include "rgif/advice.hpp"
#include "rgif/error.hpp"
#include "rgif/units.hpp"

namespace rgif {
namespace {

const ImageFormat& format_to_write(const std::filesystem::path& path) {
  if (is_result_name(path)) return *format_of_extension(lower_extension(path));
  Names known;
  for (const ImageFormat& format : image_formats()) {
    if (format.encode != nullptr) known.push_back(format.extensions[0]);
  }
  reject("cannot write {}: end its name in {} or {}", path.string(),
         fmt::join(known.begin(), known.end() - 1, ", "), known.back());
}

}  // namespace

ImageFile read_image_file(const std::filesystem::path& path, const ReadOptions& options) {
  return read_named(path, [&](InputFile& file) { return image_in(file, options); });
}

cv::Mat read_image(const std::filesystem::path& path) { return read_image_file(path).image; }

cv::Mat read_image(const std::filesystem::path& path, const ReadOptions& options) {
  return read_image_file(path, options).image;
}

std::optional<std::string> rotation_warning(const ImageFile& first, const ImageFile& second) {
  if (first.image.empty() || second.image.empty() || first.orientation == second.orientation)
    return std::nullopt;
  constexpr std::array kTurns{"not turned",
                              "mirrored",
                              "turned by 180 degrees",
                              "turned by 180 degrees and mirrored",
                              "turned by 90 degrees clockwise and mirrored",
                              "turned by 90 degrees clockwise",
                              "turned by 90 degrees anticlockwise and mirrored",
                              "turned by 90 degrees anticlockwise"};
  return fmt::format(
      "following their EXIF rotation tags, {} was {} but {} was {}; if the two line up as they are "
      "stored, {}",
      first.name, kTurns.at(first.orientation - 1), second.name, kTurns.at(second.orientation - 1),
      advice::kAsStored);
}

void require_image_writable(const std::filesystem::path& path) {
  format_to_write(path);
  require_writable(path);
}

void require_format_holds(const std::filesystem::path& path, cv::Size size, int channels) {
  const ImageFormat& format = format_to_write(path);
  try {
    require_room(format, size, channels);
  } catch (const InputError& error) {
    reject("cannot write {}: {}", path.string(), error.what());
  }
}

void require_format_keeps(const std::filesystem::path& path, const cv::Mat& like,
                          const WriteOptions& options) {
  require_image(like, "image to write");
  const ImageFormat& format = format_to_write(path);
  try {
    require_values_kept(format, like, options);
  } catch (const InputError& error) {
    reject("cannot write {}: {}", path.string(), error.what());
  }
}

std::vector<std::string> write_image(const std::filesystem::path& path, const cv::Mat& image,
                                     const WriteOptions& options) {
  require_image(image, "image to write");
  require_format_holds(path, image.size(), image.channels());
  require_format_keeps(path, image, options);
  std::vector<std::string> warnings;
  write_file(path, encode_image(format_to_write(path), image, options, warnings));
  for (std::string& warning : warnings) warning = fmt::format("{}: {}", path.string(), warning);
  return warnings;
}

}  // namespace rgif
