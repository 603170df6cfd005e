#include "plus/samples/waves.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <opencv2/core.hpp>
#include <vector>

#include "plus/kernels/consensus.hpp"
#include "plus/kernels/planes.hpp"
#include "plus/surfaces/windows.hpp"
#include "rgif/plane.hpp"

namespace rgif::plus {
namespace {

constexpr float kInlierSigmas = 1.6F;  ///< Within so many, a pixel helps to fit a plane.
/// The first fit knows less of the slope.
constexpr float kFirstInlierSigmas = 1.3F * kInlierSigmas;
constexpr float kMovingSigmas = 1.1F;  ///< Within so many, a plane moves a pixel.
/// Of a pixel's own value, which stays only where no plane fits.
constexpr float kOwnWeight = 0.003F;
/// A wave's greatest height for each sample of its length, as a share of the distance. At a usual
/// focal length that is a slope of over 60 degrees, and anything steeper may be an edge.
constexpr float kSteepestWave = 0.004F;
// The windows' radii, in samples.
constexpr float kWidestRadius = 200;
constexpr int kLeastRadius = 4;
// A window's weight, as the header states it. The radius is in sixteenths of the widest.
constexpr float kSharePower = 7;
constexpr float kRadiusPower = 3;
constexpr float kRadiusUnits = 16;

/// The sum of a window's taper along one axis, as far as it lies in the image.
float taper_within(const kernels::Taper& taper, int centre, int length) {
  return std::accumulate(taper.weight - std::min(centre, taper.radius),
                         taper.weight + std::min(length - centre, taper.radius + 1), 0.0F);
}

}  // namespace

void level_waves(const Observation& observation, const Schedule& schedule, SampleMaps& maps) {
  const float sigma =
      observation.shared.weight * std::hypot(observation.shared.sigma, observation.noise.sigma);
  if (sigma == 0 || schedule.plane_scales == 0) return;
  Plane& unit = maps.scratch;
  unit.view() = sigma;
  const kernels::PlaneEvidence evidence{maps.depth, maps.depth, maps.trust, unit, 1};
  const cv::Size size = maps.depth.grid().size;
  const float widest = std::min(schedule.widest_waves * observation.shared.length, kWidestRadius);
  const int scales = schedule.wave_scales;
  std::vector<Windows> sizes;
  sizes.reserve(scales);
  for (int scale = 0; scale < scales; ++scale) {
    const int radius = std::max(kLeastRadius, cvRound(widest) >> (scales - 1 - scale));
    Windows& windows = sizes.emplace_back(radius, schedule.plane_overlap, size);
    const kernels::Taper taper = windows.taper();
    windows.fit_each([&](cv::Point centre) {
      // It starts from the seed's plane, or from that of the size before.
      const cv::Point cell(centre.x / kernels::kCellSide, centre.y / kernels::kCellSide);
      const auto half = static_cast<float>(radius + 1);
      kernels::LocalPlane plane{centre, maps.depth.row(centre.y)[centre.x],
                                half * maps.seeds.planes.slope_x.row(cell.y)[cell.x],
                                half * maps.seeds.planes.slope_y.row(cell.y)[cell.x]};
      if (scale > 1) {
        const kernels::LocalPlane& before = sizes[scale - 1].nearest(centre);
        const float stretch = half / static_cast<float>(sizes[scale - 1].taper().radius + 1);
        plane.slope_x = stretch * before.slope_x;
        plane.slope_y = stretch * before.slope_y;
      }
      refit(evidence, taper, kFirstInlierSigmas * sigma, plane);
      const float inliers = refit(evidence, taper, kInlierSigmas * sigma, plane).first;
      const float share = inliers / (taper_within(taper, centre.x, size.width) *
                                     taper_within(taper, centre.y, size.height));
      plane.weight = std::pow(share, kSharePower) *
                     std::pow(static_cast<float>(radius) * kRadiusUnits / widest, kRadiusPower);
      return plane;
    });
  }
  // Only a distance is known to count from the camera; any other value may count from anywhere.
  const float steepest = kSteepestWave * observation.shared.length;
  blend_windows(sizes, unit,
                {.width = kMovingSigmas,
                 .own = kOwnWeight,
                 .low = observation.low,
                 .high = observation.high,
                 .farthest = observation.inversion ? 0 : steepest * observation.typical_distance(),
                 .farthest_share = observation.inversion ? steepest : 0},
                maps.depth);
}

}  // namespace rgif::plus
