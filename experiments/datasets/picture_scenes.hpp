#pragma once

#include <cstdint>
#include <opencv2/core.hpp>

#include "catalogue/task.hpp"
#include "datasets/scene.hpp"

/// Pictures whose truth is exact, since it is generated.
namespace rgif::experiments {

/// A picture whose right result is known. Where the input is empty, it is to be made by degrading
/// the truth. docs/applications.md describes each task's pictures.
/// A `varied` one also draws its contrasts, its texture's scale and its number of regions.
Scene generate_picture_scene(Task task, cv::Size size, std::uint64_t seed, bool shadows,
                             bool varied = false);

/// A real photograph as the truth. For denoising it is the guide, as if taken with a flash, and the
/// truth is the same picture under a generated light.
Scene photograph_scene(Task task, const cv::Mat& photograph, std::uint64_t seed, bool shadows);

}  // namespace rgif::experiments
