#pragma once

#include <vector>

#include "catalogue/method.hpp"

/// What the entries that run RGDR share.
namespace rgif::methods {

std::vector<Parameter> rgdr_parameters();

/// RGDR on `problem`, with the sweeps and the radius that suit the call's factor.
cv::Mat run_rgdr(const Call& call, const Problem& problem);

}  // namespace rgif::methods
