#pragma once

#include "datasets/scene.hpp"

namespace rgif::experiments {

/// An 8-bit colour guide and its exact float depth, within 0..255: a slanted wall, slanted and
/// domed objects, thin rods, texture on smooth depth, and an object in the wall's own colours.
Scene generate_depth_scene(cv::Size size, std::uint64_t seed);

struct Movement {
  double speed = 0;       ///< Of the camera, and at most of an object before it; pixels a frame.
  bool visitors = false;  ///< Some objects appear, and some leave, between two frames.
};

/// By the start of a scene's name: "still", "visitors", "fast", or anything else for slow.
Movement movement_named(const std::string& scene);

/// Such a scene in motion. Each frame's truth has the four `MotionChannel`s.
std::vector<Scene> generate_depth_video(cv::Size size, std::uint64_t seed, int count,
                                        const Movement& movement);

}  // namespace rgif::experiments
