#include "plus/pictures/denoiser.hpp"

#include <algorithm>
#include <cstddef>
#include <vector>

#include "plus/pictures/clipping.hpp"
#include "plus/pictures/guide_shift.hpp"
#include "plus/pictures/hot_pixels.hpp"
#include "plus/pictures/opponent.hpp"
#include "plus/pictures/picture_noise.hpp"
#include "plus/pictures/shrinkage.hpp"

namespace rgif::plus {
namespace {

constexpr std::size_t kMostGuideChannels = 3;

// Tuned on crops of flash-rooms, at sigmas from 2 to 50.
constexpr float kThreshold = 3.0F;
constexpr float kWienerStrength = 0.85F;
const std::vector<BlockGrid> kThresholdGrids{{8, 4, 0.3F}, {16, 4}};
// Small blocks suit edges, and large ones heavy noise. A larger one keeps more, for which its
// weight makes up.
const std::vector<BlockGrid> kWienerGrids{{8, 3, 0.7F}, {16, 5}, {32, 11, 8}};

cv::Mat mean_of_channels(const cv::Mat& image) {
  cv::Mat mean;
  cv::transform(image, mean,
                cv::Mat(1, image.channels(), CV_32F, cv::Scalar(1.0 / image.channels())));
  return mean;
}

}  // namespace

Denoised denoise_picture(const cv::Mat& noisy, const cv::Mat& guide, std::optional<double> sigma) {
  Denoised result;
  PaddedChannels guiding;
  cv::Mat grey_guide;
  if (!guide.empty()) {
    grey_guide = mean_of_channels(guide);
    result.guide_shift = guide_shift(mean_of_channels(noisy), grey_guide);
    const bool moved = result.guide_shift != cv::Point2d();
    guiding = to_opponent(moved ? shifted_back(guide, result.guide_shift) : guide);
    guiding.resize(std::min(guiding.size(), kMostGuideChannels));
    if (moved) grey_guide = shifted_back(grey_guide, result.guide_shift);
  }
  const PictureNoise noise = sigma ? PictureNoise(*sigma) : PictureNoise(noisy, grey_guide);
  result.sigma = noise.typical_sigma();
  const PaddedChannels channels = to_opponent(without_hot_pixels(noisy, grey_guide, noise));
  const BlockNoise in_blocks{
      [&](std::size_t channel, cv::Point2d frequency) {
        return noise.relative_variance(channel, frequency.x + frequency.y);
      },
      [&](const std::vector<float>& means) { return noise.variance_at(means); }};
  PaddedChannels clean =
      shrink_blocks({channels, guiding, in_blocks, {}, kThreshold}, kThresholdGrids);
  clean = shrink_blocks({channels, guiding, in_blocks, clean, kWienerStrength}, kWienerGrids);
  result.image = from_opponent(clean);
  remove_clipping_bias(noisy, noise, result.image);
  return result;
}

double denoising_bytes(cv::Size size, int channels) {
  // The picture, the pilot and two sums; the guide; and what the allocator keeps of copies.
  return Padded::bytes(size) * (6.0 * channels + 2 * kMostGuideChannels);
}

}  // namespace rgif::plus
