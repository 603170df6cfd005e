#include "rgif/filter.hpp"

#include "core/applications/depth_defaults.hpp"
#include "core/applications/rgif_algorithm.hpp"
#include "rgif/pipeline.hpp"

namespace rgif {

Result filter(const cv::Mat& target, const cv::Mat& guide, const Options& options,
              const InputOptions& input) {
  RgifAlgorithm method({.layers = {options}});
  return as_result(filter(method, target, guide, input));
}

Result upsample(const cv::Mat& depth, const cv::Mat& guide, const std::optional<Options>& options,
                const InputOptions& input) {
  const Prepared prepared = prepare_depth(depth, guide, input);
  RgifAlgorithm method(options ? RgifSetup{.layers = {*options}}
                               : depth_defaults(classify(prepared), prepared.factor()));
  return as_result(finish(prepared, method.run(prepared, 0)));
}

}  // namespace rgif
