#pragma once

#include "datasets/recipe.hpp"

namespace rgif::experiments {

/// How many frames a scene's files hold, under the roles "input-00", "guide-00" and so on.
int frames_among(const SceneFiles& files);

/// A case of `Frames::Kind::kRecording`. The motion of a real one follows from its poses and its
/// own measurements, so that no method has a say in which pixels are compared.
Scene load_recording(const Recipe& recipe);

}  // namespace rgif::experiments
