#include "rivals/usual.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <opencv2/calib3d.hpp>

#include "core/prepare/resample.hpp"
#include "rgif/error.hpp"
#include "rgif/units.hpp"
#include "rivals/opencv_adapter.hpp"
#include "rivals/weighted_median.hpp"

namespace rgif::baselines {
namespace {

void drop_speckles(cv::Mat& disparity, const UsualOptions& options) {
  constexpr double kSteps = 16;  // To a pixel, as OpenCV's matchers count.
  constexpr double kDropped = INT16_MIN;
  cv::Mat steps;
  disparity.convertTo(steps, CV_16S, kSteps);
  steps = cv::max(steps, kDropped + 1);
  steps.setTo(kDropped, ~finite_mask(disparity));
  cv::filterSpeckles(steps, kDropped, options.speckle_size, kSteps * options.speckle_step);
  disparity.setTo(std::nan(""), steps == kDropped);
}

void fill_rows_from_behind(cv::Mat_<float>& disparity) {
  const auto is_hole = [](float value) { return std::isnan(value); };
  for (int y = 0; y < disparity.rows; ++y) {
    float* const row = disparity[y];
    float* const end = row + disparity.cols;
    for (float* hole = std::find_if(row, end, is_hole); hole != end;) {
      float* const next = std::find_if_not(hole, end, is_hole);
      std::fill(hole, next, std::fmin(hole > row ? hole[-1] : NAN, next < end ? *next : NAN));
      hole = std::find_if(next, end, is_hole);
    }
  }
}

}  // namespace

Fields fields_of(UsualOptions& options) {
  return with_camera_fields(
      {{"speckle_size", &options.speckle_size, 0, 1e6, "the largest island to drop, in samples"},
       {"speckle_step", &options.speckle_step, 0, 1000, "that parts islands, in disparity"},
       {"radius", &options.radius, 1, 64, "of the median's window, in pixels"},
       {"sigma_colour", &options.sigma_colour, 0.1, 1e4, "width of the median's colour weight"}},
      options.camera);
}

void UsualOptions::validate() const { validate_fields(*this); }

cv::Mat usual_clean_up(const Prepared& input, const UsualOptions& options) {
  options.validate();
  // OpenCV's filterSpeckles keeps positions in 16 bits.
  if (std::max(input.samples.cols, input.samples.rows) > INT16_MAX)
    reject("usual takes at most {} samples a side, and this has {} x {}; cut it into parts",
           INT16_MAX, input.samples.cols, input.samples.rows);
  require_opencv_fits("usual", input.problem, 14, 0, options.memory_limit);
  const Disparity scale(input, options.camera);
  cv::Mat_<float> disparity = scale.measured();
  drop_speckles(disparity, options);
  fill_rows_from_behind(disparity);
  const cv::Mat& guide = input.problem.guide;
  return scale.levels(
      weighted_median({resize_nearest(scale.completed(disparity), guide.size()), guide},
                      {options.radius, options.sigma_colour, options.memory_limit}));
}

}  // namespace rgif::baselines
