#include "catalogue/apply.hpp"

#include "catalogue/catalogue.hpp"
#include "rgif/enhance.hpp"
#include "rgif/error.hpp"
#include "rgif/stopwatch.hpp"
#include "rgif/tonemap.hpp"

namespace rgif::experiments {

double Request::factor() const {
  return guide.empty() || image.empty()
             ? 1
             : std::sqrt(static_cast<double>(guide.total()) / static_cast<double>(image.total()));
}

Outcome apply_method(const Method& method, const Request& request, const Settings& settings) {
  Outcome outcome;
  outcome.settings = complete_settings(method, request.task, request.factor(), settings);
  const Values values(outcome.settings);
  const Smoother smoother = [&](const Prepared& input, int layer) {
    cv::Mat result =
        method.run({request.task, input, values, layer, request.controls, outcome.notes});
    if (result.size() != input.problem.target.size() ||
        result.type() != input.problem.target.type() || !all_finite(result)) {
      throw Error(fmt::format(
          "method {} did not give a finite image of the right size with these parameters: {}",
          method.name, settings_text(outcome.settings)));
    }
    return result;
  };

  const Stopwatch watch;
  if (request.task == Task::kEnhance) {
    const Enhanced enhanced = enhance(
        request.image, {request.amount.value_or(EnhanceOptions().amount), smoother}, request.input);
    outcome.image = enhanced.image;
    outcome.notes.images["base"] = enhanced.base;
  } else if (request.task == Task::kTonemap) {
    TonemapOptions options;
    options.exposure = request.exposure.value_or(options.exposure);
    options.saturation = request.saturation.value_or(options.saturation);
    options.smoother = smoother;
    outcome.image = method.map_tones ? method.map_tones(request.image, values, options.exposure,
                                                        request.saturation.value_or(1))
                                     : tonemap(request.image, options);
  } else if (request.task == Task::kDenoise) {
    outcome.image = denoise(smoother, request.image, request.guide, request.input);
  } else {
    const bool depth_preset = values.has("preset") && values.text("preset").starts_with("depth") &&
                              is_grey(request.image);
    const bool depth = request.task == Task::kUpsample ||
                       (request.task == Task::kFilter && (request.is_depth || depth_preset));
    const bool guides_itself = request.task == Task::kFilter && request.guide.empty();
    outcome.image = depth ? upsample(smoother, request.image,
                                     guides_itself ? request.image : request.guide, request.input)
                          : filter(smoother, request.image, request.guide, request.input);
  }
  outcome.seconds = watch.seconds();
  return outcome;
}

}  // namespace rgif::experiments
