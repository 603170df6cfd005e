#include "io/orientation.hpp"

#include <vector>

namespace rgif {

// EXIF's orientations 5 to 8 are 1 to 4 with the axes exchanged.
cv::Mat turned_upright(const cv::Mat& image, int orientation) {
  if (image.empty() || orientation == 1) return image;
  const int flips = (orientation - 1) % 4;
  std::vector<cv::Mat> channels;  // OpenCV transposes only pixels of some sizes.
  cv::split(image, channels);
  for (cv::Mat& channel : channels) {
    if (orientation > 4) channel = cv::Mat(channel.t());
    if (flips > 0) cv::flip(channel, channel, flips == 1 ? 1 : flips == 2 ? -1 : 0);
  }
  cv::Mat turned;
  cv::merge(channels, turned);
  return turned;
}

}  // namespace rgif
