#include "plus/solve/preparation.hpp"

#include <cmath>
#include <opencv2/core.hpp>
#include <opencv2/imgproc.hpp>

#include "core/prepare/resample.hpp"
#include "core/prepare/sampler.hpp"
#include "plus/samples/occlusion.hpp"
#include "rgif/plane.hpp"
#include "rgif/sampling.hpp"

namespace rgif::plus {
namespace {

/// The plain enlargement has each sample in the middle of its cell. This moves it to the first
/// pixel.
cv::Mat moved_to_first(const cv::Mat& enlarged, cv::Size samples) {
  const auto along = [](int count, int pixels) {
    const double cell = static_cast<double>(pixels) / count;
    const double step = count > 1 ? first_index(count - 1, count, pixels) / (count - 1.0) : cell;
    return cv::Vec2d(cell / step, (cell - 1) / 2);
  };
  const cv::Vec2d across = along(samples.width, enlarged.cols);
  const cv::Vec2d down = along(samples.height, enlarged.rows);
  cv::Mat moved;
  cv::warpAffine(enlarged, moved, cv::Matx23d(across[0], 0, across[1], 0, down[0], down[1]),
                 enlarged.size(), cv::INTER_LINEAR | cv::WARP_INVERSE_MAP, cv::BORDER_REPLICATE);
  return moved;
}

/// A thin object can lie beyond every sample that mixes it with its background, and a plane runs on
/// through a hole.
void widen_bounds(Observation& observation) {
  // As shares of the bound's distance. A point sample mixes nothing, so it needs less.
  constexpr float kPointMargin = 0.02F;
  constexpr float kMixedMargin = 0.08F;
  const float margin = observation.is_of_points() ? kPointMargin : kMixedMargin;
  observation.low -= margin * std::abs(observation.low - observation.noise.origin);
  observation.high += margin * std::abs(observation.high - observation.noise.origin);
}

}  // namespace

void prepare_for_solve(Observation& observation, const Schedule& schedule,
                       const PlusOptions& options, Workspace& workspace) {
  const bool full_size = observation.at_full_size();
  const cv::Size size = observation.start.size();
  const Planes& guide = workspace.graph.guide;
  if (options.drop_occluded && observation.inversion && full_size &&
      observation.scatter > kScattered)
    observation.confidence =
        without_occluded(observation.samples, observation.confidence, guide, observation.spacing);
  widen_bounds(observation);
  const bool cleaned = observation.may_need_cleaning();
  if (cleaned) {
    observation.shared.sigma *= static_cast<float>(std::sqrt(options.smoothness));
    workspace.sample_stage(observation.samples.size()).clean(observation, guide, schedule);
  }
  // Means over cells are means of distances, and so are solved as distances.
  if (cleaned && !full_size) observation.revert();
  if (cleaned || observation.inversion)
    observation.start = full_size ? observation.samples : resize_bicubic(observation.samples, size);
  if (observation.sampling == Sampling::kFirst)
    observation.start = moved_to_first(observation.start, observation.samples.size());
}

}  // namespace rgif::plus
