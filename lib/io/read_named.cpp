#include "io/read_named.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <new>

#include "io/decode_image.hpp"
#include "io/formats/foreign_formats.hpp"
#include "io/formats/format_table.hpp"
#include "io/formats/pixels.hpp"
#include "rgif/error.hpp"

namespace rgif {
namespace {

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

}  // namespace

ImageFile read_named(const std::filesystem::path& path,
                     const std::function<ImageFile(InputFile&)>& read) {
  try {
    InputFile input(path);
    ImageFile file = read(input);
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

ImageFile image_in(InputFile& file, const ReadOptions& options) {
  return decode_image(image_bytes(file), options);
}

}  // namespace rgif
