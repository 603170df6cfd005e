#pragma once

#include <opencv2/core.hpp>

#include "io/tiff_file.hpp"

namespace rgif {

/// The numbers of the present page, in the file's order of channels, however they are laid out.
/// Integers of odd widths get the next wider type, unscaled; those that OpenCV lacks, doubles.
cv::Mat read_tiff_samples(const TiffFile& file);

}  // namespace rgif
