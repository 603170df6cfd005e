#include "rgif/plus.hpp"

#include "plus/plane_fit.hpp"
#include "plus/reconstruction.hpp"
#include "rgif/error.hpp"
#include "rgif/runtime.hpp"

namespace rgif {

cv::Mat upsample_plus(const Prepared& input, const PlusOptions& options) {
  if (options.noise && !(*options.noise >= 0 && *options.noise <= 255))
    reject("noise is {}; use a value from 0 to 255", *options.noise);
  if (!(options.smoothness >= 0 && options.smoothness <= 1000))
    reject("smoothness is {}; use a value from 0 to 1000", options.smoothness);
  if (options.plane_scales < 0 || options.plane_scales > 6)
    reject("plane_scales is {}; use 0 to 6", options.plane_scales);
  const cv::Size size = input.problem.target.size();
  const double needed = 130e6 + size.area() * (96.0 + 9 * input.problem.guide.channels());
  if (const auto limit =
          static_cast<double>(options.memory_limit != 0 ? options.memory_limit : machine_memory());
      needed > limit) {
    throw MemoryError(
        fmt::format("rgif-plus needs about {} for {} x {} pixels, and the limit is {}; raise it, "
                    "or use the method rgif, which works in tiles",
                    format_bytes(needed), size.width, size.height, format_bytes(limit)),
        needed);
  }
  const Observation observation(input, options);
  return blend_planes(observation, reconstruct_edges(observation, options), options.plane_scales);
}

cv::Mat upsample_plus(const cv::Mat& depth, const cv::Mat& guide, const PlusOptions& options,
                      const InputOptions& input) {
  const Prepared prepared = prepare_depth(depth, guide, input);
  return prepared.restore(upsample_plus(prepared, options));
}

}  // namespace rgif
