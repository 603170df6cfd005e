#include "rgif/enhance.hpp"

#include <opencv2/imgproc.hpp>

#include "rgif/error.hpp"
#include "rgif/minimise.hpp"
#include "rgif/presets.hpp"

namespace rgif {
namespace {

/// A colour picture's lightness on 0..255, and the picture with another lightness.
/// Pictures of other channel counts are their own lightness.
class Lightness {
 public:
  explicit Lightness(const cv::Mat& picture) : picture_(picture), values_(picture) {
    if (picture.channels() != 3) return;
    picture.convertTo(lab_, CV_32F, 1.0 / 255);
    cv::cvtColor(lab_, lab_, cv::COLOR_BGR2Lab);
    values_ = cv::Mat();
    cv::extractChannel(lab_, values_, 0);
    values_ *= 2.55;
  }

  [[nodiscard]] const cv::Mat& values() const { return values_; }

  [[nodiscard]] cv::Mat picture_with(const cv::Mat& lightness) const {
    if (lab_.empty()) return lightness;
    // OpenCV's round trip is good to about 8 bits, so only the change is taken from it.
    return picture_ + (colours_with(lightness) - colours_with(values_));
  }

 private:
  [[nodiscard]] cv::Mat colours_with(const cv::Mat& lightness) const {
    cv::Mat colours = lab_.clone();
    cv::insertChannel(cv::max(lightness / 2.55, 0), colours, 0);
    cv::cvtColor(colours, colours, cv::COLOR_Lab2BGR);
    colours.convertTo(colours, CV_32F, 255);
    return colours;
  }

  cv::Mat picture_;
  cv::Mat values_;
  cv::Mat lab_;
};

}  // namespace

Enhanced enhance(const cv::Mat& picture, const EnhanceOptions& options, const InputOptions& input) {
  if (!(options.amount >= 0 && options.amount <= 100))
    reject("amount is {}; use a value from 0 to 100", options.amount);
  const Prepared prepared = prepare_picture(picture, {}, input);
  const Lightness lightness(prepared.problem.target);
  Prepared layer = prepared;
  layer.samples = layer.problem.target = layer.problem.guide = lightness.values();
  const cv::Mat base = options.smoother ? options.smoother(layer, 0)
                                        : minimise(layer.problem, presets::enhance()).image;

  // The sigmoid limits what a strong detail can gain, which keeps edges from clipping.
  constexpr float kKnee = 16;
  cv::Mat boost = lightness.values() - base;
  for (float& detail : cv::Mat_<float>(boost.reshape(1)))
    detail = kKnee * std::tanh(detail / kKnee);

  const auto finished = [&](const cv::Mat& new_lightness) {
    cv::Mat result = lightness.picture_with(new_lightness).clone();
    cv::Mat values = result.reshape(1);
    if (!input.range && (picture.depth() == CV_8U || picture.depth() == CV_16U))
      cv::min(cv::max(values, 0), 255, values);
    return prepared.restore(result);
  };
  return {finished(lightness.values() + (options.amount - 1) * boost), finished(base)};
}

}  // namespace rgif
