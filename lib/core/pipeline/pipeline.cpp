#include "rgif/pipeline.hpp"

namespace rgif {

cv::Mat filter(const Smoother& method, const cv::Mat& target, const cv::Mat& guide,
               const InputOptions& input) {
  const Prepared prepared = prepare_picture(target, guide, input);
  return prepared.restore(method(prepared, 0));
}

cv::Mat denoise(const Smoother& method, const cv::Mat& noisy, const cv::Mat& guide,
                const InputOptions& input) {
  require_image(guide, "guide");
  return filter(method, noisy, guide, input);
}

cv::Mat upsample(const Smoother& method, const cv::Mat& depth, const cv::Mat& guide,
                 const InputOptions& input) {
  const Prepared prepared = prepare_depth(depth, guide, input);
  return prepared.restore(method(prepared, 0));
}

}  // namespace rgif
