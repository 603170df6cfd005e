#pragma once

#include "datasets/recipe.hpp"
#include "datasets/scene.hpp"

namespace rgif::experiments {

/// Reads or generates the images, checks them against each other, cuts them and makes the input.
Scene load_scene(const Recipe& recipe);

}  // namespace rgif::experiments
