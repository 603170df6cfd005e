#include "rgif/pipeline.hpp"

namespace rgif {
namespace {

cv::Mat smooth_and_restore(const Smoother& method, const Prepared& prepared) {
  return prepared.restore(method(prepared, 0));
}

}  // namespace

cv::Mat filter(const Smoother& method, const cv::Mat& target, const cv::Mat& guide,
               const InputOptions& input) {
  return smooth_and_restore(method, prepare_picture(target, guide, input));
}

cv::Mat denoise(const Smoother& method, const cv::Mat& noisy, const cv::Mat& guide,
                const InputOptions& input) {
  require_image(guide, "guide");
  return filter(method, noisy, guide, input);
}

cv::Mat upsample(const Smoother& method, const cv::Mat& depth, const cv::Mat& guide,
                 const InputOptions& input) {
  return smooth_and_restore(method, prepare_depth(depth, guide, input));
}

}  // namespace rgif
