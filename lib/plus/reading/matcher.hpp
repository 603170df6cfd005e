#pragma once

#include "rgif/prepare.hpp"

namespace rgif::plus {

/// From 0 to 1: how clearly the map is a stereo matcher's, which works in sixteenths of a pixel.
///
/// A semi-global matcher's values crowd at whole pixels. That shows in the order of the values
/// alone, so it survives any scale, and the step from disparity to distance. A block matcher's do
/// not crowd, and are known only while they are still in pixels or in sixteenths.
/// `scatter` is the distance between known samples, in cells.
float matcher_evidence(const Prepared& input, float scatter);

}  // namespace rgif::plus
