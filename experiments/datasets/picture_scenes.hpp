#pragma once

#include "catalogue/task.hpp"
#include "datasets/scene.hpp"

namespace rgif::experiments {

/// A picture whose right result is known. Where the input is empty, it is to be made by degrading
/// the truth. docs/applications.md describes each task's pictures.
Scene generate_picture_scene(Task task, cv::Size size, std::uint64_t seed, bool shadows);

}  // namespace rgif::experiments
