#pragma once

#include "rgif/options.hpp"
#include "rgif/problem.hpp"

namespace rgif::tools {

inline constexpr int kTextbookSide = 192;

/// Reweightings as one would first write them: scalar exp into an assembled matrix of doubles, and
/// Eigen's conjugate gradients from the last estimate to 1e-4 of the right-hand side.
/// Takes one channel and a colour guide, with r_d = r_s.
cv::Mat textbook_steps(const Problem& problem, const Options& options, int steps);

}  // namespace rgif::tools
