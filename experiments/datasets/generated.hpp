#pragma once

#include "catalogue/task.hpp"
#include "datasets/recipe.hpp"

/// Scenes whose truth is exact, since they are generated.
namespace rgif::experiments {

/// An 8-bit colour guide and its exact float depth, within 0..255: a slanted wall, slanted and
/// domed objects, thin rods, texture on smooth depth, and an object in the wall's own colours.
Scene generate_depth_scene(cv::Size size, std::uint64_t seed);

/// Such a scene in motion. Each frame's truth has the four `MotionChannel`s. The start of its name
/// says how it moves: "still", "fast", "visitors" for still objects of which some appear and some
/// leave between two frames, or anything else for slow.
std::vector<Scene> generate_depth_video(cv::Size size, std::uint64_t seed, int count,
                                        const std::string& name);

/// A picture whose right result is known. Where the input is empty, it is to be made by degrading
/// the truth. docs/applications.md describes each task's pictures.
/// A `varied` one also draws its contrasts, its texture's scale and its number of regions.
Scene generate_picture_scene(Task task, cv::Size size, std::uint64_t seed, bool shadows,
                             bool varied = false);

/// A real photograph as the truth. For denoising it is the guide, as if taken with a flash, and the
/// truth is the same picture under a generated light.
Scene photograph_scene(Task task, const cv::Mat& photograph, std::uint64_t seed, bool shadows);

}  // namespace rgif::experiments
