#include "rgif/restore.hpp"

#include <opencv2/imgproc.hpp>

namespace rgif {

Result denoise(const cv::Mat& noisy, const cv::Mat& guide, const Options& options,
               const InputOptions& input) {
  require_image(guide, "guide");
  return filter(noisy, guide, options, input);
}

Result detexture(const cv::Mat& picture, const Options& options, const InputOptions& input) {
  const Prepared prepared = prepare_picture(picture, {}, input);
  Result result = minimise(after_median(prepared.problem), options);
  result.image = prepared.restore(result.image);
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
