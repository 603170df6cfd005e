#include "rgif/filter.hpp"

#include <opencv2/imgproc.hpp>

#include "rgif/pipeline.hpp"
#include "rgif/restore.hpp"

namespace rgif {

Result filter(const cv::Mat& target, const cv::Mat& guide, const Options& options,
              const InputOptions& input) {
  Result result;
  const Smoother model = [&](const Prepared& prepared, int) {
    result = minimise(prepared.problem, options);
    return result.image;
  };
  result.image = filter(model, target, guide, input);
  return result;
}

Result upsample(const cv::Mat& depth, const cv::Mat& guide, const std::optional<Options>& options,
                const InputOptions& input) {
  Result result;
  const Smoother model = [&](const Prepared& prepared, int) {
    result = minimise(prepared.problem, options ? *options : presets::depth(prepared.factor()));
    return result.image;
  };
  result.image = upsample(model, depth, guide, input);
  return result;
}

Result denoise(const cv::Mat& noisy, const cv::Mat& guide, const Options& options,
               const InputOptions& input) {
  require_image(guide, "guide");
  return filter(noisy, guide, options, input);
}

Result detexture(const cv::Mat& picture, const Options& options, const InputOptions& input) {
  Result result;
  const Smoother model = [&](const Prepared& prepared, int) {
    result = minimise(after_median(prepared.problem), options);
    return result.image;
  };
  result.image = filter(model, picture, {}, input);
  return result;
}

Result dejpeg(const cv::Mat& picture, const Options& options, const InputOptions& input) {
  return filter(picture, {}, options, input);
}

Problem after_median(const Problem& problem) {
  cv::Mat median;
  cv::medianBlur(problem.target, median, 3);
  return {median, median, problem.confidence};
}

}  // namespace rgif
