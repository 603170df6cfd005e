#include "datasets/painting.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <opencv2/imgproc.hpp>
#include <vector>

namespace rgif::experiments {

cv::Scalar random_colour(cv::RNG& random, double low, double high) {
  return {random.uniform(low, high), random.uniform(low, high), random.uniform(low, high)};
}

cv::Point2d random_point(cv::RNG& random, cv::Size size) {
  return {random.uniform(0.05, 0.95) * size.width, random.uniform(0.05, 0.95) * size.height};
}

cv::Mat random_shape(cv::RNG& random, cv::Size size, cv::Point2d centre, double radius) {
  const int corners = std::array{64, 4, 64, 3, 4}.at(random.uniform(0, 5));
  const double turn = random.uniform(0.0, CV_PI);
  const double squash = random.uniform(0.6, 1.0);
  constexpr int kFractionBits = 4;
  std::vector<cv::Point> outline;
  for (int corner = 0; corner < corners; ++corner) {
    const double angle = 2 * CV_PI * (corner + 0.5) / corners;
    const cv::Point2d local(radius * std::cos(angle), squash * radius * std::sin(angle));
    const cv::Point2d turned(local.x * std::cos(turn) - local.y * std::sin(turn),
                             local.x * std::sin(turn) + local.y * std::cos(turn));
    outline.emplace_back((centre + turned) * (1 << kFractionBits));
  }
  cv::Mat mask = cv::Mat::zeros(size, CV_8U);
  cv::fillConvexPoly(mask, outline, 255, cv::LINE_8, kFractionBits);
  return mask;
}

cv::Mat random_pattern(cv::RNG& random, cv::Size size, double period) {
  const int kind = random.uniform(0, 3);
  const double turn = random.uniform(0.0, CV_PI);
  cv::Mat_<float> pattern(size);
  if (kind == 0) {
    cv::GaussianBlur(gaussian_noise(random, size, 1, 1), pattern, {}, period / 5);
    return cv::max(cv::min(pattern * period, 1), -1);
  }
  const cv::Point2d along = cv::Point2d(std::cos(turn), std::sin(turn)) * (2 * CV_PI / period);
  for (int y = 0; y < size.height; ++y) {
    for (int x = 0; x < size.width; ++x) {
      const double wave = std::sin(along.x * x + along.y * y) *
                          (kind == 1 ? 1 : std::sin(along.x * y - along.y * x));
      pattern(y, x) = static_cast<float>(std::clamp(2.5 * wave, -1.0, 1.0));
    }
  }
  return pattern;
}

cv::Mat gaussian_noise(cv::RNG& random, cv::Size size, int channels, double sigma) {
  cv::Mat noise(size.height, size.width * channels, CV_32F);
  random.fill(noise, cv::RNG::NORMAL, 0, 1);
  return cv::Mat(noise * sigma).reshape(channels);
}

cv::Mat as_colour(const cv::Mat& grey) {
  cv::Mat colour;
  cv::cvtColor(grey, colour, cv::COLOR_GRAY2BGR);
  return colour;
}

}  // namespace rgif::experiments
