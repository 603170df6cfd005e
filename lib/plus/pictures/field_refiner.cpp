#include "plus/pictures/field_refiner.hpp"

#include <algorithm>
#include <opencv2/imgproc.hpp>
#include <vector>

#include "plus/quantile.hpp"
#include "rgif/minimise.hpp"
#include "rgif/units.hpp"

namespace rgif::plus {
namespace {

constexpr double kGuideWidth = 10;  // Levels: sigma_g.

/// How far each pixel is from the plane through its surroundings, in the channel where that is
/// most.
cv::Mat bends_of(const cv::Mat& image, double sigma) {
  std::vector<cv::Mat> channels;
  cv::split(image, channels);
  cv::Mat most = cv::Mat::zeros(image.size(), CV_32F);
  for (const cv::Mat& channel : channels) {
    cv::Mat blurred;
    cv::GaussianBlur(channel, blurred, {}, sigma, 0, cv::BORDER_REPLICATE);
    most = cv::max(most, cv::abs(channel - blurred));
  }
  return most;
}

/// From 0 to 1, and a half within `reach` of a bend of `half`.
cv::Mat nearness_of(const cv::Mat& bends, double half, int reach) {
  cv::Mat near;
  cv::dilate(bends, near,
             cv::getStructuringElement(cv::MORPH_ELLIPSE, {2 * reach + 1, 2 * reach + 1}));
  cv::pow(near / half, 4, near);
  return near / (1 + near);
}

cv::Mat doubt_of(const cv::Mat& field, const cv::Mat& guide, double factor, int reach) {
  constexpr double kLeastBend = 3;      // Levels, of the field's whole range.
  constexpr double kTimesTheUsual = 5;  // A field with noise bends everywhere.
  const cv::Mat_<float> bends = bends_of(field, std::max(1.0, factor / 4));
  std::vector<float> all(bends.begin(), bends.end());
  return nearness_of(bends, std::max(kLeastBend, kTimesTheUsual * quantile_of(all, 0.5)), reach)
      .mul(nearness_of(bends_of(guide, 1), kGuideWidth / 3, 2 * reach));
}

}  // namespace

cv::Mat refine_field(const Prepared& input, int reach, std::size_t memory_limit) {
  // A thin part that is all in doubt keeps its value by this.
  constexpr double kLeastConfidence = 1e-4;
  constexpr double kEdgeHeight = 60;  // Levels: lambda, once the edges have moved.
  const cv::Mat& guide = input.problem.guide;
  // The whole range, since a mask's object may be too small to count in a robust one.
  Range range;
  cv::minMaxIdx(input.samples.reshape(1), &range.low, &range.high);
  if (range.low == range.high) return input.problem.target.clone();
  cv::Mat field;
  cv::resize(range.normalise(input.samples), field, guide.size(), 0, 0, cv::INTER_LINEAR);
  cv::Mat doubt =
      doubt_of(field, guide, input.factor(), std::max(reach, cvRound(input.factor() / 2)));
  if (!input.problem.confidence.empty()) doubt = cv::max(doubt, 1 - input.problem.confidence);
  cv::Mat sure;
  cv::pow(1 - doubt, 2, sure);
  Problem problem{field, guide, cv::Mat(cv::max(sure, kLeastConfidence))};
  Options options;
  // So that where the field is sure, the guide's flat parts cannot wear it down.
  options.alpha = 0.01;
  options.r_d = 0;
  options.sigma_s = options.r_s = 4;
  options.sigma_g = kGuideWidth;
  options.lambda_d = options.lambda_s = kInfinity;
  options.iterations = 1;
  options.solver.tolerance = 1e-3;
  options.memory_limit = memory_limit;
  problem.initial = minimise(problem, options).image;
  options.lambda_d = options.lambda_s = kEdgeHeight;
  options.iterations = 2;
  const cv::Mat moved = minimise(problem, options).image;
  cv::merge(std::vector<cv::Mat>(field.channels(), doubt), doubt);
  cv::Mat refined = field + doubt.mul(moved - field);
  cv::Mat values = refined.reshape(1);
  cv::min(cv::max(values, 0), 255, values);
  return range.restore(refined, CV_32F);
}

}  // namespace rgif::plus
