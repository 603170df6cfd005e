#include "plus/samples/sample_stage.hpp"

#include <numeric>

#include "plus/surfaces/windows.hpp"

namespace rgif::plus {
namespace {

/// The sum of a window's taper along one axis, as far as it lies in the image.
float taper_within(const kernels::Taper& taper, int centre, int length) {
  return std::accumulate(taper.weight - std::min(centre, taper.radius),
                         taper.weight + std::min(length - centre, taper.radius + 1), 0.0F);
}

}  // namespace

void SampleStage::level_waves(const Observation& seen, const Schedule& schedule) {
  constexpr float kTolerance = 1.6F;  // In sigmas, for a pixel to help in a fit...
  constexpr float kWidth = 1.25F;     // ...and for a plane to move it.
  constexpr float kOwnWeight = 0.003F;
  const float sigma = seen.shared.weight * std::hypot(seen.shared.sigma, seen.noise.sigma);
  if (sigma == 0 || schedule.plane_scales == 0) return;
  Plane& unit = scratch_;
  unit.view() = sigma;
  const kernels::PlaneEvidence evidence{depth_, depth_, trust_, unit, 1};
  const cv::Size size = depth_.grid().size;
  const float widest = std::min(10 * seen.shared.length, 200.0F);
  const int scales = schedule.wave_scales;
  std::vector<Windows> sizes;
  sizes.reserve(scales);
  for (int scale = 0; scale < scales; ++scale) {
    const int radius = std::max(4, cvRound(widest) >> (scales - 1 - scale));
    Windows& windows = sizes.emplace_back(radius, schedule.plane_overlap, size);
    const kernels::Taper taper = windows.taper();
    windows.fit_each([&](cv::Point centre) {
      // It starts from the seed's plane, or from that of the size before.
      const cv::Point cell(centre.x / kernels::kCellSide, centre.y / kernels::kCellSide);
      const auto half = static_cast<float>(radius + 1);
      kernels::LocalPlane plane{centre, depth_.row(centre.y)[centre.x],
                                half * seeds_.planes.slope_x.row(cell.y)[cell.x],
                                half * seeds_.planes.slope_y.row(cell.y)[cell.x]};
      if (scale > 1) {
        const kernels::LocalPlane& before = sizes[scale - 1].nearest(centre);
        const float stretch = half / static_cast<float>(sizes[scale - 1].taper().radius + 1);
        plane.slope_x = stretch * before.slope_x;
        plane.slope_y = stretch * before.slope_y;
      }
      refit(evidence, taper, 1.3F * kTolerance * sigma, plane);
      const float inliers = refit(evidence, taper, kTolerance * sigma, plane).first;
      const float share = inliers / (taper_within(taper, centre.x, size.width) *
                                     taper_within(taper, centre.y, size.height));
      plane.weight =
          std::pow(share, 7.0F) * std::pow(static_cast<float>(radius) * 16 / widest, 3.0F);
      return plane;
    });
  }
  blend_windows(sizes, unit, {kWidth, kOwnWeight, seen.low, seen.high}, depth_);
}

}  // namespace rgif::plus
