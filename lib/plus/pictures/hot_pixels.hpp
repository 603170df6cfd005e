#pragma once

#include <opencv2/core.hpp>

#include "plus/pictures/picture_noise.hpp"

namespace rgif::plus {

/// The picture with the median of its neighbours in place of each value that stands out from all
/// eight, far beyond the noise, where the guide has no such point. A lens spreads any real light
/// over more than one pixel. `guide` is one channel or empty.
cv::Mat without_hot_pixels(const cv::Mat& picture, const cv::Mat& guide, const PictureNoise& noise);

}  // namespace rgif::plus
