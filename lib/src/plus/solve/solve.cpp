#include "plus/solve/solve.hpp"

#include <opencv2/imgproc.hpp>

#include "plus/samples/see_through.hpp"
#include "plus/solve/reconstruction.hpp"
#include "plus/surfaces/plane_fit.hpp"
#include "prepare/sampler.hpp"
#include "rgif/resample.hpp"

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
void widen_bounds(Observation& seen) {
  const float margin = seen.is_of_points() ? 0.02F : 0.08F;
  seen.low -= margin * std::abs(seen.low - seen.noise.origin);
  seen.high += margin * std::abs(seen.high - seen.noise.origin);
}

}  // namespace

void make_ready(Observation& seen, const Schedule& schedule, const PlusOptions& options,
                Workspace& workspace) {
  const bool full_size = seen.at_full_size();
  const cv::Size size = seen.start.size();
  const Planes& guide = workspace.graph.guide;
  if (options.drop_occluded && seen.inversion && full_size && seen.scatter > kScattered)
    seen.confidence = without_seen_through(seen.samples, seen.confidence, guide, seen.spacing);
  widen_bounds(seen);
  const bool cleaned = seen.may_need_cleaning();
  if (cleaned) {
    workspace.sample_stage().judge(seen, guide);
    seen.shared.sigma *= static_cast<float>(std::sqrt(options.smoothness));
    workspace.sample_stage().clean(seen, schedule);
  }
  // Means over cells are means of distances, and so are solved as distances.
  if (cleaned && !full_size) seen.revert();
  if (cleaned || seen.inversion)
    seen.start = full_size ? seen.samples : resize_bicubic(seen.samples, size);
  if (seen.sampling == Sampling::kFirst)
    seen.start = moved_to_first(seen.start, seen.samples.size());
}

cv::Mat solve(const Observation& seen, const Constants& constants, const Schedule& schedule,
              Workspace& workspace) {
  reconstruct_edges(seen, constants, schedule, workspace);
  blend_planes(seen, constants, schedule.plane_scales, schedule.plane_overlap, workspace);
  workspace.data().meet(workspace.step, workspace.force, workspace.estimate);
  return workspace.estimate.view();
}

}  // namespace rgif::plus
