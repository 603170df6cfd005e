#pragma once

#include <string_view>

#include "io/formats/decoded.hpp"
#include "rgif/image_io.hpp"

/// One array of a NumPy archive, through libzip.
namespace rgif {

Decoded decode_npz(std::string_view bytes, const ReadOptions& options);

}  // namespace rgif
