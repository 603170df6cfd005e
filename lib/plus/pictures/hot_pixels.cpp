#include "plus/pictures/hot_pixels.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "rgif/runtime.hpp"

namespace rgif::plus {
namespace {

using Ring = std::array<float, 8>;

/// In order. Beyond the border, the image is mirrored.
Ring sorted_ring(const cv::Mat& image, cv::Point at, int channel) {
  Ring ring;
  for (int i = 0, n = 0; i < 9; ++i) {
    if (i == 4) continue;
    ring[n++] = image.ptr<float>(
        cv::borderInterpolate(at.y + i / 3 - 1, image.rows, cv::BORDER_REFLECT_101),
        cv::borderInterpolate(at.x + i % 3 - 1, image.cols, cv::BORDER_REFLECT_101))[channel];
  }
  std::ranges::sort(ring);
  return ring;
}

float beyond(float value, const Ring& ring) {
  return std::max(value - ring.back(), ring.front() - value);
}

}  // namespace

cv::Mat without_hot_pixels(const cv::Mat& picture, const cv::Mat& guide,
                           const PictureNoise& noise) {
  constexpr float kLeastStep = 24;  // Levels; with less, it may be detail.
  constexpr float kDeviations = 3;  // Beyond the furthest of eight, noise hardly ever goes so far.
  const int channels = picture.channels();
  float least_sigma = noise.sigma_at(0);
  for (int level = 1; level < 256; ++level)
    least_sigma = std::min(least_sigma, noise.sigma_at(static_cast<float>(level)));
  cv::Mat mended = picture.clone();
  if (picture.cols < 2) return mended;
  parallel_for(picture.rows, [&](int y) {
    const auto* row = picture.ptr<float>(y);
    for (int i = 0; i < picture.cols * channels; ++i) {
      // Most values are near that beside them, and need no closer look.
      if (std::abs(row[i] - row[i < channels ? i + channels : i - channels]) <
          kLeastStep + kDeviations * least_sigma)
        continue;
      const cv::Point at(i / channels, y);
      const Ring ring = sorted_ring(picture, at, i % channels);
      const float median = (ring[3] + ring[4]) / 2;
      // Among neighbours that differ much themselves, it is detail.
      const float scatter =
          std::max(kDeviations * noise.sigma_at(median), ring.back() - ring.front());
      if (beyond(row[i], ring) < kLeastStep + scatter) continue;
      if (guide.empty() || beyond(guide.at<float>(at), sorted_ring(guide, at, 0)) < kLeastStep / 2)
        mended.ptr<float>(y)[i] = median;
    }
  });
  return mended;
}

}  // namespace rgif::plus
