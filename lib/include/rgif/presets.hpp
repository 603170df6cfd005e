#pragma once

#include <string_view>
#include <vector>

#include "rgif/options.hpp"

/// The rows of the paper's parameter table. The paper gives no stopping rule; those are ours.
namespace rgif::presets {

/// Alpha is 0.6, 0.8, 0.9 and 0.93 at 2x, 4x, 8x and 16x, linear in log(factor) between them,
/// and constant beyond.
Options depth(double factor);
/// `rgif-fast`: `depth` on thinned windows throughout, with a fixed bandwidth.
Options depth_fast(double factor);
Options flash();
Options detail();
/// Layers 0, 1 and 2 have alpha 1/9, 1/2 and 8/9.
Options tonemap(int layer);
Options texture();
Options clipart();

/// What the picture commands use. They depart from the paper's rows for the reasons in
/// docs/applications.md.
Options denoise();
Options enhance();
Options gentle_tonemap(int layer);
Options detexture();
Options dejpeg();

/// "depth" and "tonemap" stand for 8x and the middle layer.
Options named(std::string_view name);
std::vector<std::string> names();

}  // namespace rgif::presets
