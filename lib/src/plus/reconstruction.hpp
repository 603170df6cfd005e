#pragma once

#include "plus/observation.hpp"

namespace rgif {

/// Stage 1: sharp edges whose cell means agree with the samples, by reweighted least squares.
cv::Mat reconstruct_edges(const Observation& observation, const PlusOptions& options);

}  // namespace rgif
