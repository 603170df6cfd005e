#pragma once

#include <memory>

#include "core/prepare/sampler.hpp"

namespace rgif::plus {

/// Such a sampler. A frame needs a few again and again, and making one takes as long as using it,
/// so each thread keeps its latest.
std::shared_ptr<const Sampler> shared_sampler(Sampling sampling, cv::Size samples, cv::Size pixels);

}  // namespace rgif::plus
