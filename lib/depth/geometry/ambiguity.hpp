#pragma once

#include "rgif/camera.hpp"

/// Calibration that can be read in two ways. Each throws an `InputError` that asks which is right,
/// if the two are more than a pixel apart somewhere in the camera's image.
namespace rgif {

void require_plain_direction(const Camera& camera);
void require_plain_order(const Pose& pose, const Camera& camera);

}  // namespace rgif
