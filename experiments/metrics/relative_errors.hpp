#pragma once

#include <optional>

#include "metrics/depth_metrics.hpp"
#include "metrics/metrics.hpp"

namespace rgif::experiments {

/// REL and delta 1 of Eigen et al. 2014 and, if a value's length in `metres` is known, iRMSE and
/// iMAE of KITTI's depth benchmark. They need a truth above 0, and the last two such a result too.
Scores relative_scores(const ImagePair& compared, std::optional<double> metres);

}  // namespace rgif::experiments
