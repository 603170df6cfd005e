#include "rgif/filter.hpp"

#include "rgif/pipeline.hpp"
#include "rgif/presets.hpp"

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

}  // namespace rgif
