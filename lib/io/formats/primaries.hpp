#pragma once

#include <ImfForward.h>

#include <opencv2/core.hpp>

namespace rgif {

/// Converts linear BGR or BGRA floats from the header's chromaticities to those of Rec. 709 and
/// sRGB, in place. Colours outside that gamut get negative values. False if it has those already.
bool convert_to_rec709(cv::Mat& image, const Imf::Header& header);

}  // namespace rgif
