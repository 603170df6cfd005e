#pragma once

#include <opencv2/core.hpp>

namespace rgif {

/// The model's inputs, as finite floats on the 0..255 scale, all of one size.
struct Problem {
  cv::Mat target;      ///< I0, any number of channels, holes included.
  cv::Mat guide;       ///< G, any number of channels.
  cv::Mat confidence;  ///< Each target pixel's weight in the data term, 0..1. Empty: all 1.
  cv::Mat initial;     ///< The first estimate, with the target's channels. Empty: the target.
};

}  // namespace rgif
