#pragma once

#include "catalogue/method.hpp"

/// What the entries that run RGDR share.
namespace rgif::experiments {

std::vector<Parameter> rgdr_parameters();
cv::Mat run_rgdr(const Call& call, const Problem& problem);

}  // namespace rgif::experiments
