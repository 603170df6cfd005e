#pragma once

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <filesystem>
#include <opencv2/core.hpp>

#include "rgif/error.hpp"
#include "rgif/minimise.hpp"

namespace rgif::test {

inline cv::Mat noise(cv::Size size, int channels, double low, double high, int seed) {
  cv::Mat image(size.height, size.width * channels, CV_32F);
  cv::RNG(seed).fill(image, cv::RNG::UNIFORM, low, high);
  return image.reshape(channels);
}

/// A step between two noisy levels, so that robust weights take values all over 0..1.
inline cv::Mat noisy_step(cv::Size size, int channels, int seed) {
  cv::Mat image = noise(size, channels, 90, 110, seed);
  cv::Mat right = image.colRange(size.width / 2, size.width).reshape(1);
  if (!right.empty()) right += 25;
  return image;
}

inline Problem small_problem(cv::Size size = {19, 11}, int channels = 1, int guide_channels = 3,
                             int seed = 1) {
  return {noisy_step(size, channels, seed), noisy_step(size, guide_channels, seed + 100), {}};
}

inline double max_difference(const cv::Mat& a, const cv::Mat& b) {
  cv::Mat first;
  cv::Mat second;
  a.convertTo(first, CV_64F);
  b.convertTo(second, CV_64F);
  return cv::checkRange(first) && cv::checkRange(second) ? cv::norm(first, second, cv::NORM_INF)
                                                         : kInfinity;
}

inline double mean_difference(const cv::Mat& a, const cv::Mat& b) {
  return cv::norm(a, b, cv::NORM_L1) / static_cast<double>(a.total() * a.channels());
}

inline auto rejects(const std::string& words) {
  return testing::ThrowsMessage<InputError>(testing::HasSubstr(words));
}

class TemporaryFolder {
 public:
  TemporaryFolder() {
    std::string name = (std::filesystem::temp_directory_path() / "rgif-test-XXXXXX").string();
    path_ = mkdtemp(name.data());
  }
  ~TemporaryFolder() { std::filesystem::remove_all(path_); }
  TemporaryFolder(const TemporaryFolder&) = delete;
  TemporaryFolder& operator=(const TemporaryFolder&) = delete;
  std::filesystem::path operator/(const std::string& name) const { return path_ / name; }

 private:
  std::filesystem::path path_;
};

}  // namespace rgif::test
