#pragma once

#include "rgif/options.hpp"
#include "rgif/problem.hpp"

namespace rgif::tools {

/// Ten full steps of the depth model at 8x, with the fixed bandwidth that both sides can run.
Options textbook_options();

/// `options.iterations` reweightings as one would first write them: scalar exp into an assembled
/// matrix of doubles, and Eigen's conjugate gradients to the same tolerance as the library's.
/// Takes one channel and a colour guide, with r_d = r_s.
cv::Mat textbook_steps(const Problem& problem, const Options& options);

}  // namespace rgif::tools
