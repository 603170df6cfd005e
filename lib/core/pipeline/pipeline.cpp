#include "rgif/pipeline.hpp"

#include "core/pipeline/as_shown.hpp"
#include "core/pipeline/smoother_algorithm.hpp"
#include "rgif/units.hpp"

namespace rgif {

MethodResult finish(const Prepared& input, MethodResult result) {
  result.image = input.restore(result.image);
  std::vector<std::string>& notes = result.summary.remarks.notes;
  notes.insert(notes.begin(), input.notes.begin(), input.notes.end());
  return result;
}

MethodResult filter(Algorithm& method, const cv::Mat& target, const cv::Mat& guide,
                    const InputOptions& input) {
  return run_as_shown(method.abilities(), target, input,
                      [&](const cv::Mat& shown, const InputOptions& reading) {
                        const Prepared prepared = prepare_picture(shown, guide, reading);
                        return finish(prepared, method.run(prepared, 0));
                      });
}

MethodResult refine(Algorithm& method, const cv::Mat& field, const cv::Mat& guide,
                    const InputOptions& input) {
  const Prepared prepared = prepare_field(field, guide, input);
  return finish(prepared, method.run(prepared, 0));
}

MethodResult denoise(Algorithm& method, const cv::Mat& noisy, const cv::Mat& guide,
                     const InputOptions& input) {
  require_image(guide, "guide");
  return filter(method, noisy, guide, input);
}

MethodResult upsample(Algorithm& method, const cv::Mat& depth, const cv::Mat& guide,
                      const InputOptions& input) {
  const Prepared prepared = prepare_depth(depth, guide, input);
  return finish(prepared, method.run(prepared, 0));
}

cv::Mat filter(const Smoother& method, const cv::Mat& target, const cv::Mat& guide,
               const InputOptions& input) {
  SmootherAlgorithm algorithm(method);
  return filter(algorithm, target, guide, input).image;
}

cv::Mat denoise(const Smoother& method, const cv::Mat& noisy, const cv::Mat& guide,
                const InputOptions& input) {
  SmootherAlgorithm algorithm(method);
  return denoise(algorithm, noisy, guide, input).image;
}

cv::Mat upsample(const Smoother& method, const cv::Mat& depth, const cv::Mat& guide,
                 const InputOptions& input) {
  SmootherAlgorithm algorithm(method);
  return upsample(algorithm, depth, guide, input).image;
}

}  // namespace rgif
