#pragma once

#include "baselines/ar_predictor.hpp"

namespace rgif::baselines {

/// Sets the predictor's weights and inverse sums, from the depth and the guide's patches.
void weigh_ar_neighbours(const Plane& depth, const cv::Mat& guide, const ArOptions& options,
                         ArPredictor& a);

}  // namespace rgif::baselines
