#include "plus/pictures/jpeg_planes.hpp"

#include <cmath>
#include <opencv2/imgproc.hpp>

namespace rgif::plus {
namespace {

/// JFIF's, from blue, green and red. The offsets of 128 change only the blocks' means.
const cv::Matx33f kLumaChroma(0.114F, 0.587F, 0.299F, 0.5F, -0.331264F, -0.168736F, -0.081312F,
                              -0.418688F, 0.5F);

}  // namespace

std::vector<cv::Mat> to_luma_chroma(const cv::Mat& picture) {
  cv::Mat mixed;
  if (picture.channels() == 3) cv::transform(picture, mixed, kLumaChroma);
  std::vector<cv::Mat> planes;
  cv::split(picture.channels() == 3 ? mixed : picture, planes);
  return planes;
}

cv::Mat from_luma_chroma(const std::vector<cv::Mat>& planes) {
  cv::Mat picture;
  cv::merge(planes, picture);
  if (picture.channels() == 3) cv::transform(picture, picture, kLumaChroma.inv());
  return picture;
}

cv::Mat chroma_means(const cv::Mat& plane, cv::Size factor) {
  cv::Mat even;
  cv::copyMakeBorder(plane, even, 0, plane.rows % factor.height, 0, plane.cols % factor.width,
                     cv::BORDER_REPLICATE | cv::BORDER_ISOLATED);
  cv::Mat means;
  cv::resize(even, means, {even.cols / factor.width, even.rows / factor.height}, 0, 0,
             cv::INTER_AREA);
  return means;
}

cv::Mat stored_chroma(const cv::Mat& plane, cv::Size factor) {
  // Enlarging and taking cell means blurs by (1 6 1) / 8, whose inverse is sqrt(2) r^|n| with
  // r = 2 sqrt(2) - 3.
  const auto inverse = [](int along) {
    constexpr int kReach = 5;
    cv::Mat_<float> taps(1, along == 1 ? 1 : 2 * kReach + 1, 1.0F);
    for (int i = 0; along > 1 && i < taps.cols; ++i)
      taps(i) = static_cast<float>(std::pow(2 * std::sqrt(2.0) - 3, std::abs(i - kReach)));
    return cv::Mat(taps / cv::sum(taps)[0]);
  };
  cv::Mat stored;
  cv::sepFilter2D(chroma_means(plane, factor), stored, -1, inverse(factor.width),
                  inverse(factor.height), {-1, -1}, 0, cv::BORDER_REFLECT);
  return stored;
}

cv::Mat enlarged_chroma(const cv::Mat& stored, cv::Size factor, cv::Size size) {
  cv::Mat enlarged;
  cv::resize(stored, enlarged, {}, factor.width, factor.height, cv::INTER_LINEAR);
  return enlarged(cv::Rect({}, size));
}

}  // namespace rgif::plus
