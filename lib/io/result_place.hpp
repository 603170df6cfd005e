#pragma once

#include "rgif/image_io.hpp"
#include "rgif/remarks.hpp"

namespace rgif {

/// The georeferencing of a result on the guide's grid: the guide's, or else that of an input of the
/// same size. Warns if the input's is lost.
Georeferencing result_place(const ImageFile& input, const ImageFile& guide, Remarks& remarks);

}  // namespace rgif
