#include "core/prepare/noise.hpp"

#include <algorithm>
#include <numeric>
#include <opencv2/imgproc.hpp>

namespace rgif {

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

}  // namespace rgif
