#include "plus/samples/mismatches.hpp"

#include <opencv2/calib3d.hpp>
#include <opencv2/imgproc.hpp>

namespace rgif::plus {

cv::Mat without_mismatches(const Observation& seen, const SeedGrid& seeds, float tolerance) {
  constexpr float kLargestSpeckle = 60;  // Samples.
  constexpr double kRim = 0.9;           // The least share of known samples around one that stays.
  constexpr double kShown = 0.5;         // The support of a thing that the guide shows.
  constexpr int kSteps = 16;             // To a tolerance, since OpenCV wants whole numbers.
  const float outliers = seen.outliers.value_or(0);
  const cv::Size size = seen.samples.size();
  cv::Mat confidence =
      seen.confidence.empty() ? cv::Mat::ones(size, CV_32F) : seen.confidence.clone();

  cv::Mat steps;
  const double scale = kSteps / tolerance;
  seen.samples.convertTo(steps, CV_16S, scale, -scale * seen.noise.reference);
  steps = cv::max(steps, SHRT_MIN + 1);
  const cv::Mat holes = confidence == 0;
  steps.setTo(SHRT_MIN, holes);
  cv::filterSpeckles(steps, SHRT_MIN, cvRound(kLargestSpeckle * outliers), 1.5 * kSteps);
  cv::Mat kept = steps != SHRT_MIN;
  cv::Mat around;
  cv::GaussianBlur(kept, around, {5, 5}, 0.9);
  kept &= around >= 255 * kRim * outliers;

  cv::Mat shown;
  cv::resize(seeds.planes.support.view() > kShown, shown, {}, kernels::kCellSide,
             kernels::kCellSide, cv::INTER_NEAREST);
  cv::dilate(kept, around, cv::Mat::ones(5, 5, CV_8U));
  const cv::Mat speckle_or_thin = (steps == SHRT_MIN) | ~around;
  kept |= speckle_or_thin & shown(cv::Rect({}, size));
  if (cv::countNonZero(kept & ~holes) > 0) confidence.setTo(0, ~kept);
  return confidence;
}

}  // namespace rgif::plus
