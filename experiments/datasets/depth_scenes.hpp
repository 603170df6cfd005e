#pragma once

#include "datasets/scene.hpp"

namespace rgif::experiments {

/// An 8-bit colour guide and its exact float depth, within 0..255: a slanted wall, slanted and
/// domed objects, thin rods, texture on smooth depth, and an object in the wall's own colours.
Scene generate_depth_scene(cv::Size size, std::uint64_t seed);

}  // namespace rgif::experiments
