#include "rgif/tonemap.hpp"

#include <algorithm>
#include <opencv2/imgproc.hpp>

#include "core/applications/luminance.hpp"
#include "core/applications/rgif_algorithm.hpp"
#include "core/pipeline/smoother_algorithm.hpp"
#include "rgif/error.hpp"
#include "rgif/pipeline.hpp"

namespace rgif {
namespace {

/// Of the positive, finite values; 1 if there are none.
float positive_quantile(const cv::Mat& image, double fraction) {
  std::vector<float> values;
  for (const float value : cv::Mat_<float>(image.reshape(1))) {
    if (value > 0 && std::isfinite(value)) values.push_back(value);
  }
  if (values.empty()) return 1;
  const auto chosen =
      values.begin() + std::lround(fraction * static_cast<double>(values.size() - 1));
  std::nth_element(values.begin(), chosen, values.end());
  return *chosen;
}

/// The summary is the last layer's, with the minimisations of all three.
MethodResult compressed_luminance(Algorithm& method, const cv::Mat& luminance,
                                  const TonemapOptions& options) {
  constexpr double kWhiteQuantile = 0.995;  // Lamps and glints may clip.
  cv::Mat finer;
  cv::log(luminance, finer);
  const Prepared input = prepare_picture(finer, {});
  cv::Mat sum = cv::Mat::zeros(finer.size(), CV_32F);
  MethodResult coarser;
  std::vector<Summary> minimisations;
  for (int layer = 0; layer < 3; ++layer) {
    coarser = finish(input, method.run(input, layer));
    const std::vector<Summary>& own = coarser.summary.minimisations;
    minimisations.insert(minimisations.end(), own.begin(), own.end());
    sum += options.detail_gains.at(layer) * (finer - coarser.image);
    finer = coarser.image;
  }
  coarser.summary.minimisations = minimisations;
  cv::exp(sum + options.base_gain * finer, sum);
  return {sum * (std::exp2(options.exposure) / positive_quantile(sum, kWhiteQuantile)),
          coarser.summary};
}

}  // namespace

cv::Mat usable_radiance(const cv::Mat& radiance) {
  require_image(radiance, "HDR picture");
  if (radiance.channels() == 2 || radiance.channels() > 4)
    reject("the HDR picture has {} channels; use 1, 3 or 4", radiance.channels());
  cv::Mat colours;
  radiance.convertTo(colours, CV_32F);
  if (colours.channels() == 4) cv::cvtColor(colours, colours, cv::COLOR_BGRA2BGR);
  const float bright = positive_quantile(colours, 0.999);
  const float dark = std::max(positive_quantile(colours, 0.001) / bright, 1e-7F);
  const float brightest = std::min(positive_quantile(colours, 1) / bright, 1e4F);
  for (float& value : cv::Mat_<float>(colours.reshape(1)))
    value = value > 0 ? std::clamp(value / bright, dark, brightest) : dark / 2;
  return colours;
}

cv::Mat display_ready(const cv::Mat& mapped, const cv::Mat& radiance) {
  cv::Mat display = mapped.clone();
  const bool any_light = cv::countNonZero(radiance.reshape(1) > 0) > 0;
  if (!any_light) display.setTo(0);
  if (radiance.channels() == 4) {
    cv::Mat alpha;
    cv::extractChannel(radiance, alpha, 3);
    alpha.convertTo(alpha, CV_32F, radiance.depth() < CV_32F ? 1 / picture_range(alpha).high : 1);
    cv::merge(std::vector{display, alpha}, display);
  }
  for (float& value : cv::Mat_<float>(display.reshape(1)))
    value = value > 0 ? std::min(value, 1.0F) : 0;
  return display;
}

MethodResult tonemap(Algorithm& method, const cv::Mat& radiance, const TonemapOptions& options) {
  if (!(std::abs(options.exposure) <= 20))
    reject("exposure is {}; use -20 to 20 stops", options.exposure);
  if (!(options.saturation >= 0 && options.saturation <= 4))
    reject("saturation is {}; use a value from 0 to 4", options.saturation);
  if (method.abilities().maps_tones)
    return {method.map_tones(radiance, options.exposure, options.saturation)};

  const cv::Mat colours = usable_radiance(radiance);
  const cv::Mat luminance = luminance_of(colours);
  const MethodResult compressed = compressed_luminance(method, luminance, options);

  std::vector<cv::Mat> channels;
  cv::split(colours, channels);
  for (cv::Mat& channel : channels) {
    cv::pow(channel / luminance, options.saturation, channel);
    channel = channel.mul(compressed.image);
  }
  cv::Mat mapped;
  cv::merge(channels, mapped);
  return {display_ready(mapped, radiance), compressed.summary};
}

cv::Mat tonemap(const cv::Mat& radiance, const TonemapOptions& options) {
  SmootherAlgorithm given(options.smoother);
  RgifAlgorithm rgif({.layers = default_options(Task::kTonemap, 1)});
  return tonemap(options.smoother ? static_cast<Algorithm&>(given) : rgif, radiance, options).image;
}

}  // namespace rgif
