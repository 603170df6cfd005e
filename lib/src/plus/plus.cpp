#include "rgif/plus.hpp"

#include "plus/plane_fit.hpp"
#include "plus/reconstruction.hpp"
#include "rgif/error.hpp"
#include "rgif/runtime.hpp"

namespace rgif {

void PlusOptions::validate() const {
  if (noise && !(*noise >= 0 && *noise <= 255))
    reject("noise is {}; use a value from 0 to 255", *noise);
  if (!(smoothness >= 0 && smoothness <= 1000))
    reject("smoothness is {}; use a value from 0 to 1000", smoothness);
  if (plane_scales < 0 || plane_scales > 6) reject("plane_scales is {}; use 0 to 6", plane_scales);
}

struct PlusUpsampler::Workspace {};

PlusUpsampler::PlusUpsampler(PlusOptions options) : options_(options) { options_.validate(); }
PlusUpsampler::PlusUpsampler(PlusUpsampler&&) noexcept = default;
PlusUpsampler& PlusUpsampler::operator=(PlusUpsampler&&) noexcept = default;
PlusUpsampler::~PlusUpsampler() = default;

PlusResult PlusUpsampler::run(const Prepared& input) {
  return {upsample_plus(input, options_), {}};
}

cv::Mat upsample_plus(const Prepared& input, const PlusOptions& options) {
  options.validate();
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
