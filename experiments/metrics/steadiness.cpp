#include "metrics/steadiness.hpp"

#include <cmath>
#include <opencv2/imgproc.hpp>

#include "core/prepare/holes.hpp"
#include "core/prepare/resample.hpp"
#include "metrics/frames.hpp"
#include "rgif/units.hpp"

namespace rgif::experiments {
namespace {

/// The sizes of the differences that are not NaN, over all frames.
struct Differences {
  void add(const cv::Mat& difference) {
    const cv::Mat known = finite_mask(difference);
    const cv::Mat values = difference.clone().setTo(0, ~known);
    sum += cv::norm(values, cv::NORM_L1);
    squares += cv::norm(values, cv::NORM_L2SQR);
    count += cv::countNonZero(known);
  }

  double sum = 0;
  double squares = 0;
  double count = 0;
};

cv::Mat motion_channel(const cv::Mat& motion, MotionChannel channel) {
  cv::Mat values;
  cv::extractChannel(motion, values, channel);
  return values;
}

}  // namespace

cv::Mat followed(const cv::Mat& earlier, const cv::Mat& motion) {
  constexpr double kOutside = -9;
  cv::Mat x = motion_channel(motion, kEarlierX);
  cv::Mat y = motion_channel(motion, kEarlierY);
  cv::patchNaNs(x, kOutside);
  cv::patchNaNs(y, kOutside);
  cv::Mat values;
  cv::remap(earlier, values, x, y, cv::INTER_LINEAR, cv::BORDER_CONSTANT, std::nan(""));
  return values;
}

Scores recording_scores(const cv::Mat& result, const Reference& reference) {
  const Frames& frames = reference.frames;
  const cv::Mat_<float> results = result;
  cv::Mat inputs;
  reference.input.convertTo(inputs, CV_32F);
  inputs.setTo(std::nan(""), ~known_mask(reference.input, hole_marks(reference.input, reference)));
  Differences error;
  Differences flicker;
  Differences change;
  Differences input_change;
  for (int i = 0; i < frames.count; ++i) {
    const cv::Mat now = frames.at(results, i);
    const cv::Mat motion = frames.at(reference.truth, i);
    error.add(now - motion_channel(motion, kTrueDepth));
    if (i == 0) continue;
    const cv::Mat before = frames.at(results, i - 1);
    flicker.add(now - followed(before, motion) - motion_channel(motion, kDepthGrowth));
    const cv::Mat step =
        resize_nearest(frames.at(inputs, i) - frames.at(inputs, i - 1), now.size());
    input_change.add(step);
    change.add(cv::Mat(now - before).setTo(std::nan(""), ~finite_mask(step)));
  }
  Scores scores;
  if (error.count > 0) {
    scores["mae"] = reference.unit_scale * error.sum / error.count;
    scores["rmse"] = reference.unit_scale * std::sqrt(error.squares / error.count);
    scores["pixels"] = error.count;
  }
  if (flicker.count > 0) scores["flicker"] = reference.unit_scale * flicker.sum / flicker.count;
  if (input_change.sum > 0) scores["change_left"] = change.sum / input_change.sum;
  return scores;
}

}  // namespace rgif::experiments
