#pragma once

#include "rgif/prepare.hpp"

namespace rgif {

/// The half of `prepare_depth` that needs no guide: one channel, holes of every kind, confidence,
/// range and notes. `problem` stays empty, and the holes of `samples` are not filled. A `guide` of
/// floats in 0..255, if there is one yet, helps to tell an outlier from a small object.
Prepared measure_depth(const cv::Mat& depth, const InputOptions& input, const cv::Mat& guide = {});

}  // namespace rgif
