#include "plus/samples/mismatches.hpp"

#include <climits>
#include <opencv2/core.hpp>
#include <opencv2/imgproc.hpp>

#include "plus/kernels/consensus.hpp"
#include "plus/samples/speckles.hpp"

namespace rgif::plus {

void drop_mismatches(const SampleMaps& maps, Observation& observation) {
  constexpr float kLargestSpeckle = 60;  // Samples.
  constexpr double kRim = 0.9;           // The least share of known samples around one that stays.
  constexpr double kRimSigma = 0.9;      // Of the blur that measures that share.
  constexpr double kShown = 0.5;         // The support of a thing that the guide shows.
  constexpr int kSteps = 16;             // To a tolerance, in the whole numbers that are compared.
  constexpr int kConnected = 24;         // Steps: neighbours within 1.5 tolerances are one thing.
  constexpr short kHole = SHRT_MIN;

  const cv::Size nearby(5, 5);  // A rim is at most two samples wide.
  const float outliers = observation.outliers.value_or(0);
  const cv::Size size = observation.samples.size();
  cv::Mat confidence =
      observation.confidence.empty() ? cv::Mat::ones(size, CV_32F) : observation.confidence.clone();

  cv::Mat_<short> steps;
  const double scale = kSteps / maps.tolerance;
  observation.samples.convertTo(steps, CV_16S, scale, -scale * observation.noise.reference);
  steps = cv::max(steps, kHole + 1);
  const cv::Mat holes = confidence == 0;
  steps.setTo(kHole, holes);
  erase_speckles(steps, kHole, cvRound(kLargestSpeckle * outliers), kConnected);
  cv::Mat kept = steps != kHole;
  cv::Mat around;
  cv::GaussianBlur(kept, around, nearby, kRimSigma);
  kept &= around >= 255 * kRim * outliers;

  cv::Mat shown;
  cv::resize(maps.seeds.planes.support.view() > kShown, shown, {}, kernels::kCellSide,
             kernels::kCellSide, cv::INTER_NEAREST);
  cv::dilate(kept, around, cv::Mat::ones(nearby, CV_8U));
  const cv::Mat speckle_or_thin = (steps == kHole) | ~around;
  kept |= speckle_or_thin & shown(cv::Rect({}, size));
  // Some sample must stay.
  if (cv::countNonZero(kept & ~holes) > 0) confidence.setTo(0, ~kept);
  observation.confidence = confidence;
}

}  // namespace rgif::plus
