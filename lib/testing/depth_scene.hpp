#pragma once

#include <opencv2/imgproc.hpp>

#include "core/prepare/sampler.hpp"
#include "rgif/plus.hpp"
#include "support.hpp"

namespace rgif::test {

/// Slanted discs before a slanted wall, each in a colour of its own.
struct Discs {
  explicit Discs(cv::Size size = {128, 96}, int seed = 1) : truth(size), guide(size, CV_8UC3) {
    cv::RNG random(seed);
    for (int disc = 0; disc <= 6; ++disc) {
      cv::Mat mask(size, CV_8U, cv::Scalar(disc == 0 ? 255 : 0));
      // Braces fix the order of the draws, so every compiler makes the same scene.
      const cv::Point centre{random.uniform(0, size.width), random.uniform(0, size.height)};
      cv::circle(mask, centre, size.height / 7 + random.uniform(0, size.height / 8 + 1), 255,
                 cv::FILLED);
      guide.setTo(cv::Scalar(40 + 97 * disc % 200, 30 + 61 * disc % 200, 220 - 30 * disc), mask);
      const double across = random.uniform(-0.1, 0.1);
      const double down = random.uniform(-0.1, 0.1);
      truth.forEach([&](float& depth, const int* at) {
        if (mask.at<uchar>(at) != 0)
          depth = static_cast<float>(50 + 28 * disc + across * (at[1] - centre.x) +
                                     down * (at[0] - centre.y));
      });
    }
  }

  cv::Mat_<float> truth;
  cv::Mat guide;
};

inline cv::Mat sampled(const cv::Mat& image, Sampling sampling, cv::Size size) {
  const Plane plane(Grid{image.size()}, image);
  return Sampler(sampling, size, image.size()).sample(plane.view()).clone();
}

inline cv::Mat gaussian(cv::Size size, double sigma, int seed = 1) {
  cv::Mat image(size, CV_32F);
  cv::RNG(seed).fill(image, cv::RNG::NORMAL, 0, sigma);
  return image;
}

/// 0 in all but about `share` of the pixels.
inline cv::Mat scattered(const cv::Mat& depth, double share) {
  return depth.clone().setTo(0, noise(depth.size(), 1, 0, 1, 7) > share);
}

inline double rms_difference(const cv::Mat& a, const cv::Mat& b) {
  return cv::norm(a, b) / std::sqrt(static_cast<double>(a.total()));
}

inline InputOptions in_levels() { return {.range = Range{}}; }

inline PlusSummary plus_summary(const cv::Mat& depth, const cv::Mat& guide,
                                PlusOptions options = {}, const InputOptions& input = in_levels()) {
  options.fast = true;
  return PlusUpsampler(options).run(prepare_depth(depth, guide, input)).summary;
}

}  // namespace rgif::test
