#pragma once

#include <opencv2/core.hpp>

#include "plus/pictures/block_sweep.hpp"

/// Brightness and two differences of colour, which gather a picture's detail in the first channel.
/// The transform is orthonormal, so it leaves white noise as it is. A picture that has not three
/// channels keeps its own.
namespace rgif::plus {

/// Takes blue, green and red to them.
const cv::Matx33f& opponent_matrix();

PaddedChannels to_opponent(const cv::Mat& picture);
cv::Mat from_opponent(const PaddedChannels& channels);

}  // namespace rgif::plus
