#include "rgif/enhance.hpp"

#include <cmath>
#include <opencv2/imgproc.hpp>
#include <utility>

#include "core/applications/rgif_algorithm.hpp"
#include "core/pipeline/as_shown.hpp"
#include "core/pipeline/smoother_algorithm.hpp"
#include "rgif/error.hpp"
#include "rgif/pipeline.hpp"

namespace rgif {
namespace {

/// The picture on 0..255 that has the hues of `lab` and another lightness.
cv::Mat with_lightness(const cv::Mat& lab, const cv::Mat& lightness) {
  cv::Mat colours = lab.clone();
  cv::insertChannel(cv::max(lightness / 2.55, 0), colours, 0);
  cv::cvtColor(colours, colours, cv::COLOR_Lab2BGR);
  colours.convertTo(colours, CV_32F, 255);
  return colours;
}

MethodResult boost_detail(Algorithm& method, const cv::Mat& picture, double amount,
                          const InputOptions& input) {
  const Prepared prepared = prepare_picture(picture, {}, input);
  const cv::Mat& colours = prepared.problem.target;
  cv::Mat lab;
  cv::Mat lightness = colours;  // On 0..255. Pictures without three channels are their own.
  if (colours.channels() == 3) {
    colours.convertTo(lab, CV_32F, 1.0 / 255);
    cv::cvtColor(lab, lab, cv::COLOR_BGR2Lab);
    cv::extractChannel(lab, lightness, 0);
    lightness *= 2.55;
  }
  Prepared layer = prepared;
  layer.samples = layer.problem.target = layer.problem.guide = lightness;
  MethodResult smoothed = method.run(layer, 0);
  const cv::Mat base = smoothed.image;

  // The sigmoid limits what a strong detail can gain, which keeps edges from clipping.
  constexpr float kKnee = 16;
  cv::Mat boost = lightness - base;
  for (float& detail : cv::Mat_<float>(boost.reshape(1)))
    detail = kKnee * std::tanh(detail / kKnee);

  const auto relit = [&](const cv::Mat& new_lightness) {
    // OpenCV's round trip is good to about 8 bits, so only the change is taken from it.
    cv::Mat result =
        lab.empty()
            ? new_lightness.clone()
            : colours + (with_lightness(lab, new_lightness) - with_lightness(lab, lightness));
    cv::Mat values = result.reshape(1);
    if (!input.range && (picture.depth() == CV_8U || picture.depth() == CV_16U))
      cv::min(cv::max(values, 0), 255, values);
    return result;
  };
  smoothed.summary.images["base"] = prepared.restore(relit(base));
  smoothed.image = relit(lightness + (amount - 1) * boost);
  return finish(prepared, std::move(smoothed));
}

}  // namespace

MethodResult enhance(Algorithm& method, const cv::Mat& picture, double amount,
                     const InputOptions& input) {
  if (!(amount >= 0 && amount <= 100)) reject("amount is {}; use a value from 0 to 100", amount);
  return run_as_shown(method.abilities(), picture, input,
                      [&](const cv::Mat& shown, const InputOptions& reading) {
                        return boost_detail(method, shown, amount, reading);
                      });
}

Enhanced enhance(const cv::Mat& picture, const EnhanceOptions& options, const InputOptions& input) {
  SmootherAlgorithm given(options.smoother);
  RgifAlgorithm rgif({.layers = default_options(Task::kEnhance, 1)});
  const MethodResult result = enhance(options.smoother ? static_cast<Algorithm&>(given) : rgif,
                                      picture, options.amount, input);
  return {result.image, result.summary.images.at("base")};
}

}  // namespace rgif
