#pragma once

#include <optional>

#include "plus/reading/noise_model.hpp"

namespace rgif::plus {

/// A Kinect or a stereo camera rounds its disparities, so its depth comes in steps that grow as the
/// square of the distance. Such a map is flat between steps, and looks free of noise. If the
/// patches show those steps, this gives the noise that they stand for.
std::optional<NoiseModel> noise_of_steps(const std::vector<Patch>& patches, const cv::Mat& samples,
                                         float origin);

}  // namespace rgif::plus
