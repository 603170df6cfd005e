#pragma once

#include <cstddef>
#include <filesystem>
#include <functional>

#include "io/input_file.hpp"
#include "rgif/image_io.hpp"

namespace rgif {

/// Holds any format's signature, and the header of any whose pixels are not compressed.
inline constexpr std::size_t kHeaderBytes = 1U << 16U;

/// Opens the file for `read`, and puts its name into the result, its notes and any `InputError`.
ImageFile read_named(const std::filesystem::path& path,
                     const std::function<ImageFile(InputFile&)>& read);

/// The image in a file of one of `image_formats`.
ImageFile image_in(InputFile& file, const ReadOptions& options);

}  // namespace rgif
