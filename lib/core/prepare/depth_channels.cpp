#include "core/prepare/depth_channels.hpp"

#include <algorithm>

#include "rgif/error.hpp"

namespace rgif {

bool is_grey(const cv::Mat& image) {
  if (image.channels() != 3 && image.channels() != 4) return image.channels() == 1;
  std::vector<cv::Mat> channels;
  cv::split(image, channels);
  // Bytes, not values: NaN is a hole here, and must equal itself.
  const auto same_bytes = [&](const cv::Mat& other) {
    return std::equal(other.datastart, other.dataend, channels[0].datastart);
  };
  return same_bytes(channels[1]) && same_bytes(channels[2]);
}

cv::Mat plain_depth_channel(const cv::Mat& image) {
  if (image.channels() == 1) return image;
  if (image.channels() != 3 && image.channels() != 4) return {};
  std::vector<cv::Mat> channels;
  cv::split(image, channels);
  // Game engines and phone apps put depth in the red of three floats, and leave the others 0.
  const bool only_red = image.depth() == CV_32F && cv::countNonZero(channels[0]) == 0 &&
                        cv::countNonZero(channels[1]) == 0;
  return only_red || is_grey(image) ? channels[2] : cv::Mat();
}

cv::Mat single_channel_depth(const cv::Mat& depth) {
  cv::Mat plain = plain_depth_channel(depth);
  if (plain.empty() && !depth.empty()) {
    reject(
        "the depth map ({} x {}) has {} channels that differ, so it is a colour-mapped picture or "
        "a photograph, and its colours are not distances; pass the one-channel file that it was "
        "drawn from",
        depth.cols, depth.rows, depth.channels());
  }
  return plain;
}

cv::Mat without_alpha(const cv::Mat& image) {
  if (image.channels() != 4) return image;
  cv::Mat colour(image.size(), CV_MAKETYPE(image.depth(), 3));
  cv::mixChannels(image, colour, {0, 0, 1, 1, 2, 2});
  return colour;
}

cv::Mat transparent_pixels(const cv::Mat& image) {
  if (image.channels() != 4) return {};
  cv::Mat alpha;
  cv::extractChannel(image, alpha, 3);
  const cv::Mat clear = alpha == 0;
  return cv::countNonZero(clear) == static_cast<int>(clear.total()) ? cv::Mat() : clear;
}

}  // namespace rgif
