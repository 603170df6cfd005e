#include "plus/uncertainty/error_signs.hpp"

#include <algorithm>
#include <cmath>
#include <opencv2/imgproc.hpp>
#include <vector>

#include "plus/epsilon.hpp"
#include "plus/quantile.hpp"
#include "plus/reading/matcher.hpp"
#include "plus/reading/patches.hpp"
#include "plus/uncertainty/dissent.hpp"

namespace rgif::plus {
namespace {

// Radii, in spacings.
constexpr float kCloseBy = 2;
constexpr float kFewSpacings = 4;
constexpr float kWideArea = 14;

cv::Mat one_number(float value) { return {1, 1, CV_32F, cv::Scalar(value)}; }

cv::Size square_of(float radius, cv::Size image) {
  const int whole = cvRound(radius);
  return {2 * std::min(whole, image.width) + 1, 2 * std::min(whole, image.height) + 1};
}

/// Under a tent, whose cost does not grow with its radius.
cv::Mat mean_within(const cv::Mat& image, float radius) {
  cv::Mat mean;
  cv::blur(image, mean, square_of(radius, image.size()));
  cv::blur(mean, mean, square_of(radius, image.size()));
  return mean;
}

/// Of some thousands of its pixels.
float median_pixel(const cv::Mat_<float>& image) {
  constexpr double kEnough = 5000;
  const int step = 1 + static_cast<int>(std::sqrt(image.size().area() / kEnough));
  std::vector<float> values;
  for (int y = 0; y < image.rows; y += step) {
    for (int x = 0; x < image.cols; x += step) values.push_back(image(y, x));
  }
  return quantile_of(values, 0.5);
}

}  // namespace

ErrorSigns::ErrorSigns(const Prepared& input, const cv::Mat& result)
    : input_(input),
      result_(result),
      scatter_(scatter_of(input.sample_confidence)),
      spacing_(scatter_ * static_cast<float>(input.factor())),
      matcher_(matcher_evidence(input, scatter_)),
      scene_depth_(median_pixel(cv::abs(result - median_pixel(result)))),
      detail_(result - mean_within(result, kFewSpacings * spacing_)),
      known_(cv::Mat::ones(input.samples.size(), CV_32F)) {
  if (!input.sample_confidence.empty()) known_.setTo(0, input.sample_confidence == 0);
  cv::resize(result, residual_, known_.size(), 0, 0, cv::INTER_AREA);
  residual_ = known_.mul(residual_ - input.samples);
  cv::distanceTransform(known_ == 0, gap_, cv::DIST_L2, cv::DIST_MASK_3);
  gap_ = cv::max((gap_ + 1) / scatter_ - 1, 0);  // What lies between scattered samples is no hole.
}

cv::Mat ErrorSigns::log_of(const ErrorSign& sign) const {
  // Less than these makes no difference: a share of the scene's depth, and a plain number.
  constexpr float kLeastDepth = 3e-4F;
  constexpr float kLeastNumber = 0.03F;
  cv::Mat values = cv::max((this->*sign.measure)(), 0);
  values += sign.is_depth ? kLeastDepth * scene_depth_ + kEpsilon : kLeastNumber;
  if (values.total() > 1 && values.size() != result_.size())
    cv::resize(values, values, result_.size());
  cv::log(values, values);
  return values;
}

cv::Mat ErrorSigns::mean_of_known(const cv::Mat& image, float spacings) const {
  constexpr double kLeastShare = 0.01;  // Of the usual share of known samples.
  const float radius = spacings * scatter_;
  return mean_within(image.mul(known_), radius) /
         (mean_within(known_, radius) + kLeastShare / (scatter_ * scatter_));
}

cv::Mat ErrorSigns::failures(float spacings) const {
  constexpr float kOverruled = 0.1F;  // Of the scene's depth.
  cv::Mat failed = cv::min(gap_, 1);
  if (matcher_ > 0)
    failed += cv::min(cv::abs(residual_) / (kOverruled * scene_depth_ + kEpsilon), 1);
  return mean_within(failed, spacings * scatter_);
}

cv::Mat ErrorSigns::scene_depth() const { return one_number(scene_depth_); }

cv::Mat ErrorSigns::misfit() const { return mean_of_known(cv::abs(residual_), kCloseBy); }

cv::Mat ErrorSigns::shared_misfit() const {
  return mean_of_known(cv::abs(mean_of_known(residual_, kCloseBy)), kWideArea);
}

cv::Mat ErrorSigns::relief() const {
  return mean_within(cv::abs(detail_), kFewSpacings * spacing_);
}

cv::Mat ErrorSigns::usual_relief() const { return one_number(median_pixel(relief())); }

cv::Mat ErrorSigns::jump() const {
  cv::Mat range;
  cv::morphologyEx(detail_, range, cv::MORPH_GRADIENT,
                   cv::Mat::ones(square_of(spacing_, result_.size()), CV_8U));
  return range;
}

cv::Mat ErrorSigns::near_dissent() const {
  constexpr float kSpacings = 3;
  return mean_within(dissent_within(detail_, input_.problem.guide, kSpacings * spacing_), 1);
}

cv::Mat ErrorSigns::far_dissent() const {
  constexpr float kPixels = 32;  // At one sample a pixel.
  return mean_within(dissent_within(result_, input_.problem.guide, kPixels * std::sqrt(spacing_)),
                     1);
}

cv::Mat ErrorSigns::flatness() const {
  constexpr float kFlattest = 1e-3F;  // Of the scene's depth.
  return scene_depth_ / (cv::max(near_dissent(), 0) + (kFlattest * scene_depth_ + kEpsilon));
}

cv::Mat ErrorSigns::gap() const {
  constexpr float kDeepInside = 30;  // Beyond it a guess gets no worse.
  return cv::min(gap_, kDeepInside);
}

cv::Mat ErrorSigns::near_failures() const { return failures(kCloseBy); }

cv::Mat ErrorSigns::far_failures() const { return failures(2 * kWideArea); }

cv::Mat ErrorSigns::magnitude() const {
  constexpr float kFarthest = 3;  // Scene depths.
  cv::Mat above = (result_ - median_pixel(result_)) / (scene_depth_ + kEpsilon);
  cv::exp(cv::min(cv::max(above, -kFarthest), kFarthest), above);
  return above;
}

cv::Mat ErrorSigns::spacing() const { return one_number(spacing_); }

cv::Mat ErrorSigns::scatter() const { return one_number(scatter_); }

}  // namespace rgif::plus
