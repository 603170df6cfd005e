#pragma once

#include <string>

#include "rgif/cloud.hpp"

namespace rgif {

/// A binary PLY file of a cloud with a colour for each point. `write_ply` writes it.
std::string encode_ply(const PointCloud& cloud);

}  // namespace rgif
