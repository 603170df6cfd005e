#include "depth/uncertainty/expected_error.hpp"

#include <opencv2/imgproc.hpp>

#include "core/prepare/resample.hpp"

namespace rgif {
namespace {

cv::Mat mean_within(const cv::Mat& image, double radius) {
  const int side = 2 * cvRound(radius) + 1;
  cv::Mat mean;
  cv::blur(image, mean, {side, side});
  cv::blur(mean, mean, {side, side});
  return cv::max(mean, 0);
}

}  // namespace

cv::Mat expected_error(const Prepared& input, const cv::Mat& result) {
  constexpr double kOfMisfit = 0.3;
  constexpr double kOfRelief = 0.5;
  constexpr double kHoleRadius = 8;  // In samples.
  cv::Mat known = cv::Mat::ones(input.samples.size(), CV_32F);
  if (!input.sample_confidence.empty()) known.setTo(0, input.sample_confidence == 0);
  cv::Mat reduced;
  cv::resize(result, reduced, input.samples.size(), 0, 0, cv::INTER_AREA);
  const cv::Mat misfit = mean_within(cv::abs(reduced - input.samples).mul(known), 2);
  const auto relief = [&](double radius) {
    return mean_within(cv::abs(result - mean_within(result, radius)), radius);
  };
  const cv::Mat missing = resize_nearest(mean_within(1 - known, 2), result.size());
  return kOfMisfit * resize_nearest(misfit, result.size()) + kOfRelief * relief(input.factor()) +
         missing.mul(relief(kHoleRadius * input.factor()));
}

}  // namespace rgif
