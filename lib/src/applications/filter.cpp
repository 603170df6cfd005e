#include "rgif/filter.hpp"

#include "rgif/presets.hpp"

namespace rgif {
namespace {

Result minimise_and_restore(const Prepared& prepared, const Options& options) {
  Result result = minimise(prepared.problem, options);
  result.image = prepared.restore(result.image);
  return result;
}

}  // namespace

Result filter(const cv::Mat& target, const cv::Mat& guide, const Options& options,
              const InputOptions& input) {
  return minimise_and_restore(prepare_picture(target, guide, input), options);
}

Result upsample(const cv::Mat& depth, const cv::Mat& guide, const std::optional<Options>& options,
                const InputOptions& input) {
  const Prepared prepared = prepare_depth(depth, guide, input);
  return minimise_and_restore(prepared, options ? *options : presets::depth(prepared.factor()));
}

}  // namespace rgif
