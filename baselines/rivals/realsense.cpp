#include "rivals/realsense.hpp"

#include <bit>
#include <cmath>

#include "core/base/memory.hpp"
#include "core/prepare/resample.hpp"

namespace rgif::baselines {
namespace {

constexpr double kDeltasPerPixel = 32;  ///< librealsense counts disparity in such steps.

/// An exponential mean along each row, rightwards and back, that starts afresh at edges and holes.
void smooth_rows_both_ways(cv::Mat_<float>& disparity, const RealSenseOptions& options) {
  const auto alpha = static_cast<float>(options.alpha);
  for (int y = 0; y < disparity.rows; ++y) {
    for (const int step : {1, -1}) {
      float* value = disparity[y] + (step > 0 ? 0 : disparity.cols - 1);
      float unfiltered = *value;
      for (int x = 1; x < disparity.cols; ++x) {
        value += step;
        const bool joined = std::abs(*value - unfiltered) < options.delta / kDeltasPerPixel;
        unfiltered = *value;
        if (joined) *value = alpha * *value + (1 - alpha) * value[-step];
      }
    }
  }
}

/// In one pass, so that a value spreads to the right and downwards.
void fill_from_farthest(cv::Mat_<float>& disparity) {
  const cv::Rect image({}, disparity.size());
  for (cv::Point pixel; pixel.y < image.height; ++pixel.y) {
    for (pixel.x = 0; pixel.x < image.width; ++pixel.x) {
      if (!std::isnan(disparity(pixel))) continue;
      for (const cv::Point step : {cv::Point(0, -1), {-1, -1}, {-1, 0}, {-1, 1}, {0, 1}}) {
        if (image.contains(pixel + step))
          disparity(pixel) = std::fmin(disparity(pixel), disparity(pixel + step));
      }
    }
  }
}

}  // namespace

Fields fields_of(RealSenseOptions& options) {
  return with_camera_fields(
      {{"iterations", &options.iterations, 0, 20, "passes along the rows and the columns"},
       {"alpha", &options.alpha, 0.001, 1, "weight of a sample against those before it"},
       {"delta", &options.delta, 0.01, 1e6, "the least step that is an edge, in 1/32 pixel"}},
      options.camera);
}

void RealSenseOptions::validate() const { validate_fields(*this); }

Fields fields_of(RunningMeanOptions& options) {
  return with_camera_fields(
      {{"alpha", &options.alpha, 0.001, 1, "weight of a frame against those before it"},
       {"delta", &options.delta, 0.01, 1e6, "the least change that is motion, in 1/32 pixel"}},
      options.camera);
}

void RunningMeanOptions::validate() const { validate_fields(*this); }

cv::Mat realsense_chain(const Prepared& input, const RealSenseOptions& options) {
  options.validate();
  const cv::Size size = input.problem.target.size();
  require_memory("realsense", input.problem,
                 image_bytes(input.samples.size(), 6) + image_bytes(size, 2), options.memory_limit);
  const Disparity scale(input, options.camera);
  cv::Mat_<float> disparity = scale.measured();
  for (int pass = 0; pass < 2 * options.iterations; ++pass) {
    smooth_rows_both_ways(disparity, options);
    disparity = cv::Mat(disparity.t());
  }
  fill_from_farthest(disparity);
  return resize_bicubic(scale.levels(scale.completed(disparity)), size);
}

cv::Mat RunningMean::add(const Prepared& input, const RunningMeanOptions& options) {
  options.validate();
  const Disparity scale(input, options.camera);
  cv::Mat_<float> disparity = scale.measured();
  if (mean_.size() != disparity.size()) {
    mean_ = cv::Mat_<float>(disparity.size(), NAN);
    measured_ = cv::Mat_<uchar>::zeros(disparity.size());
  }
  const auto alpha = static_cast<float>(options.alpha);
  constexpr unsigned kLastFour = 0b1111;
  constexpr int kLeastMeasured = 2;  // Of those frames, for a hole to keep its value.
  for (int i = 0; i < static_cast<int>(disparity.total()); ++i) {
    const bool hole = std::isnan(disparity(i));
    const bool steady = std::abs(disparity(i) - mean_(i)) < options.delta / kDeltasPerPixel;
    if (!hole) mean_(i) = steady ? alpha * disparity(i) + (1 - alpha) * mean_(i) : disparity(i);
    if (!hole || std::popcount(measured_(i) & kLastFour) >= kLeastMeasured) disparity(i) = mean_(i);
    // What was measured before a jump does not vouch for the new value.
    measured_(i) = (hole || steady ? measured_(i) << 1 : 0) | (hole ? 0 : 1);
  }
  return scale.levels(disparity);
}

}  // namespace rgif::baselines
