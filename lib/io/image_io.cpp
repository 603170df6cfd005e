#include "rgif/image_io.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <new>

#include "io/decode_image.hpp"
#include "io/encode_image.hpp"
#include "io/file_names.hpp"
#include "io/files.hpp"
#include "io/formats/foreign_formats.hpp"
#include "io/formats/format_table.hpp"
#include "io/formats/pixels.hpp"
#include "io/input_file.hpp"
#include "io/text/names.hpp"
#include "rgif/advice.hpp"
#include "rgif/error.hpp"
#include "rgif/units.hpp"

namespace rgif {
namespace {

/// Holds any format's signature, and the header of any whose pixels are not compressed.
constexpr std::size_t kHeaderBytes = 1U << 16U;

/// All of an image's file. Of anything else only the start is read.
std::string_view image_bytes(InputFile& file) {
  const std::string_view start = file.first(kHeaderBytes);
  const ImageFormat* format = format_of_content(start);
  if (format == nullptr) reject_foreign_format(start, file.last(kFooterBytes));
  // Only its header says where a pipe should end.
  if (!file.size() && format->stated_bytes != nullptr) {
    const double stated = std::max(format->stated_bytes(start), 0.0);
    if (stated + kHeaderBytes < kMaxImageBytes &&
        !file.whole(static_cast<std::size_t>(stated) + kHeaderBytes))
      reject("it goes on past the pixels that its {} header calls for; send one image",
             format->name);
  }
  const std::optional<std::string_view> bytes = file.whole(kMaxImageBytes);
  if (!bytes) reject("it is longer than the limit of {} bytes", kMaxImageBytes);
  return *bytes;
}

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
  try {
    InputFile input(path);
    ImageFile file = decode_image(image_bytes(input), options);
    file.name = path.string();
    for (std::string& note : file.notes) note = fmt::format("{}: {}", file.name, note);
    return file;
  } catch (const InputError& error) {
    reject("cannot read {}: {}", path.string(), error.what());
  } catch (const cv::Exception& error) {
    if (error.code == cv::Error::StsNoMem) throw std::bad_alloc();
    reject("cannot read {}: its layout is not one that is read; export it as PNG, TIFF or .npy",
           path.string());
  }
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
