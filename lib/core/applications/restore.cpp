#include "rgif/restore.hpp"

#include <opencv2/imgproc.hpp>

#include "core/applications/rgif_algorithm.hpp"
#include "rgif/pipeline.hpp"

namespace rgif {

Result denoise(const cv::Mat& noisy, const cv::Mat& guide, const Options& options,
               const InputOptions& input) {
  RgifAlgorithm method({.layers = {options}});
  return as_result(denoise(method, noisy, guide, input));
}

Result detexture(const cv::Mat& picture, const Options& options, const InputOptions& input) {
  RgifAlgorithm method({.layers = {options}, .after_median = true});
  return as_result(filter(method, picture, {}, input));
}

Result dejpeg(const cv::Mat& picture, const Options& options, const InputOptions& input) {
  return filter(picture, {}, options, input);
}

Problem after_median(const Problem& problem) {
  Problem smoothed = problem;
  smoothed.target = cv::Mat();  // Or the median would be written over the caller's pixels.
  cv::medianBlur(problem.target, smoothed.target, 3);
  smoothed.guide = smoothed.target;
  return smoothed;
}

}  // namespace rgif
