#pragma once

#include <cstdint>
#include <opencv2/core.hpp>
#include <string>
#include <vector>

#include "datasets/scene.hpp"

/// Depth whose truth is exact, since it is generated.
namespace rgif::experiments {

/// An 8-bit colour guide and its exact float depth, within 0..255: a slanted wall, slanted and
/// domed objects, thin rods, texture on smooth depth, and an object in the wall's own colours.
Scene generate_depth_scene(cv::Size size, std::uint64_t seed);

/// Such a scene in motion. Each frame's truth has the four `MotionChannel`s. The start of its name
/// says how it moves: "still", "fast", "visitors" for still objects of which some appear and some
/// leave between two frames, or anything else for slow.
std::vector<Scene> generate_depth_video(cv::Size size, std::uint64_t seed, int count,
                                        const std::string& name);

}  // namespace rgif::experiments
