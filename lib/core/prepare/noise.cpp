#include "core/prepare/noise.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <opencv2/imgproc.hpp>
#include <vector>

namespace rgif {
namespace {

struct NoiseWindow {
  float structure;  ///< Its energy in all else but a plane.
  float response;   ///< To the second difference along both axes, at the noise's own size.
};

/// In an orthonormal basis, white noise gives each coefficient a share that is independent of the
/// others. So choosing windows by five of them leaves the sixth unbiased.
NoiseWindow window_at(const cv::Mat& image, const cv::Rect& window) {
  const float mean = std::sqrt(1.0F / 3);
  const float slope = std::sqrt(1.0F / 2);
  const float curve = std::sqrt(1.0F / 6);
  const cv::Matx33f basis(mean, mean, mean, -slope, 0, slope, curve, -2 * curve, curve);
  cv::Matx33f values;
  for (int y = 0; y < 3; ++y)
    std::copy_n(image.ptr<float>(window.y + y, window.x), 3, &values(y, 0));
  const cv::Matx33f c = basis * values * basis.t();
  const cv::Vec<float, 5> rest(c(0, 2), c(2, 0), c(1, 1), c(1, 2), c(2, 1));
  return {rest.dot(rest), std::abs(c(2, 2))};
}

bool is_all_known(const cv::Mat& confidence, const cv::Rect& window) {
  for (int y = window.y; y < window.br().y && !confidence.empty(); ++y) {
    const auto* row = confidence.ptr<float>(y, window.x);
    if (std::find(row, row + window.width, 0.0F) != row + window.width) return false;
  }
  return true;
}

}  // namespace

double estimate_noise(const cv::Mat& image, const cv::Mat& confidence) {
  const cv::Matx13f second_difference(1, -2, 1);
  // The filter's squared weights add up to 36, so a sixth of it keeps the noise's deviation.
  cv::Mat_<float> response;
  cv::sepFilter2D(image, response, CV_32F, second_difference, second_difference * (1.0F / 6));
  cv::Mat usable(image.size(), CV_8U, cv::Scalar(255));
  if (!confidence.empty()) usable = confidence > 0;
  cv::erode(usable, usable, {}, {-1, -1}, 1, cv::BORDER_CONSTANT, 0);
  std::vector<float> sizes;
  for (int y = 0; y < image.rows; ++y) {
    for (int x = 0; x < image.cols; ++x) {
      if (usable.at<uchar>(y, x) != 0) sizes.push_back(std::abs(response(y, x)));
    }
  }
  if (sizes.size() < 2) return 0;
  // The mean of the smaller half does the median's job, and is not stepped for quantised data.
  const auto middle = sizes.begin() + std::ssize(sizes) / 2;
  std::nth_element(sizes.begin(), middle, sizes.end());
  // The mean of the smaller half of |x|, for x from a unit Gaussian.
  constexpr double kOfUnitGaussian = 0.3247;
  return std::accumulate(sizes.begin(), middle, 0.0) / static_cast<double>(middle - sizes.begin()) /
         kOfUnitGaussian;
}

double noise_between_edges(const cv::Mat& image, const cv::Mat& confidence) {
  constexpr double kEnoughWindows = 10'000;
  const int step = std::max(1, cvFloor(std::sqrt(image.size().area() / kEnoughWindows)));
  std::vector<NoiseWindow> windows;
  for (cv::Rect window(0, 0, 3, 3); window.br().y <= image.rows; window.y += step) {
    for (window.x = 0; window.br().x <= image.cols; window.x += step) {
      if (is_all_known(confidence, window)) windows.push_back(window_at(image, window));
    }
  }
  if (windows.empty()) return 0;
  std::ranges::stable_sort(windows, {}, &NoiseWindow::structure);
  windows.resize((windows.size() + 3) / 4);
  double sum = 0;
  for (const NoiseWindow& window : windows) sum += window.response;
  constexpr double kMeanOfUnitGaussian = 0.7979;  // Of |x|.
  return sum / static_cast<double>(windows.size()) / kMeanOfUnitGaussian;
}

}  // namespace rgif
