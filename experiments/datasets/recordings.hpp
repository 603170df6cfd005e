#pragma once

#include "datasets/recipe.hpp"
#include "datasets/scene.hpp"

namespace rgif::experiments {

/// A case of `Frames::Kind::kRecording`. The motion of a real one follows from its poses and its
/// own measurements, so that no method has a say in which pixels are compared.
Scene load_recording(const Recipe& recipe);

}  // namespace rgif::experiments
