#pragma once

#include "io/formats/tiff_file.hpp"
#include "rgif/image_io.hpp"

/// The six tags of GeoTIFF, which are copied as they are.
namespace rgif {

Georeferencing georeferencing_of(const TiffFile& file);
void set_georeferencing(const TiffFile& file, const Georeferencing& georeferencing);

}  // namespace rgif
