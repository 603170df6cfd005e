#pragma once

#include <string>
#include <vector>

#include "rgif/image_io.hpp"

namespace rgif {

/// Chooses among an EXR file's channels, named "layer.channel", for what `options` asks.
/// Gives places in `names`: one channel; it and alpha; R, G, B with or without alpha; or Y, RY, BY
/// with or without alpha. Rejects an unclear choice with a list of the channels.
std::vector<int> choose_exr_channels(const std::vector<std::string>& names,
                                     const ReadOptions& options);

}  // namespace rgif
