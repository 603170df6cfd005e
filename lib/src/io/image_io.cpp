#include "rgif/image_io.hpp"

#include <array>
#include <new>

#include "io/formats.hpp"
#include "io/pixels.hpp"
#include "rgif/advice.hpp"
#include "rgif/error.hpp"
#include "rgif/files.hpp"

namespace rgif {

ImageFile read_image_file(const std::filesystem::path& path, const ReadOptions& options) {
  const std::string bytes = read_file(path, kMaxImageBytes);
  try {
    ImageFile file = decode_image(bytes, options);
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
      advise({"set ReadOptions::rotate to false", "pass --ignore-rotation", "pass rotate=False",
              "remove the tag"}));
}

}  // namespace rgif
