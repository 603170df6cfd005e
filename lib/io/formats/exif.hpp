#pragma once

#include <string_view>

namespace rgif {

/// The orientation, 1 to 8, in an EXIF block with or without its "Exif" prefix. 1 if it has none.
int exif_orientation(std::string_view exif);

}  // namespace rgif
