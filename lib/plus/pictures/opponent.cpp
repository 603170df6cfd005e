#include "plus/pictures/opponent.hpp"

#include <cmath>
#include <vector>

#include "rgif/runtime.hpp"

namespace rgif::plus {

const cv::Matx33f& opponent_matrix() {
  static const cv::Matx33f matrix = [] {
    const float third = 1 / std::sqrt(3.0F);
    const float half = 1 / std::sqrt(2.0F);
    const float sixth = 1 / std::sqrt(6.0F);
    return cv::Matx33f(third, third, third, half, 0, -half, sixth, -2 * sixth, sixth);
  }();
  return matrix;
}

PaddedChannels to_opponent(const cv::Mat& picture) {
  PaddedChannels channels(picture.channels());
  parallel_for(picture.channels(), [&](int c) {
    cv::Mat channel;
    if (picture.channels() == 3) {
      cv::transform(picture, channel, opponent_matrix().row(c));
    } else {
      cv::extractChannel(picture, channel, c);
    }
    channels[c] = Padded(channel);
  });
  return channels;
}

cv::Mat from_opponent(const PaddedChannels& channels) {
  std::vector<cv::Mat> insides;
  for (const Padded& channel : channels) insides.push_back(channel.inside());
  cv::Mat picture;
  cv::merge(insides, picture);
  if (picture.channels() == 3) cv::transform(picture, picture, opponent_matrix().t());
  return picture;
}

}  // namespace rgif::plus
