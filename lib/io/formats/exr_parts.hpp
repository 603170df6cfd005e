#pragma once

#include <ImfForward.h>

#include "rgif/image_io.hpp"

/// The steps of reading an EXR file that are not OpenEXR's.
namespace rgif {

/// Chooses among an EXR file's channels, named "layer.channel", for what `options` asks.
/// Gives places in `names`: one channel; it and alpha; R, G, B with or without alpha; or Y, RY, BY
/// with or without alpha. Rejects an unclear choice with a list of the channels.
std::vector<int> choose_exr_channels(const std::vector<std::string>& names,
                                     const ReadOptions& options);

/// Converts linear BGR or BGRA floats from the header's chromaticities to those of Rec. 709 and
/// sRGB, in place. Colours outside that gamut get negative values. False if it has those already.
bool convert_to_rec709(cv::Mat& image, const Imf::Header& header);

}  // namespace rgif
