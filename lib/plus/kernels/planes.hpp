#pragma once

#include <opencv2/core.hpp>

#include "rgif/plane.hpp"

/// Weighted least-squares planes in tapered square windows.
namespace rgif::kernels {

/// A window's coordinate x in -1..1 and its taper 1 - x^2, by distance from the centre. Both can be
/// read `kBlock` past the radius, where the taper is 0, so that kernels work on whole blocks.
struct Taper {
  const float* position;
  const float* weight;
  int radius;
};

/// The plane `level + slope_x x + slope_y y` in its window's coordinates.
struct LocalPlane {
  cv::Point centre;
  float level = 0;
  float slope_x = 0;
  float slope_y = 0;
  float weight = 0;
};

/// What planes are fitted to.
struct PlaneEvidence {
  const Plane& pilot;     ///< Says which pixels are on one surface.
  const Plane& measured;  ///< The pilot, corrected by what it misses of the samples.
  const Plane& trust;     ///< Low in cells that straddle an edge, where that is not noise alone.
  const Plane& unit;      ///< In which distances from a plane are measured.
  float samples_per_pixel;
};

/// Sums over a window of w = taper * trust * 2^(rate d^2) times the factors that name them, where
/// d = pilot - plane and e = measured - plane.
struct PlaneMoments {
  float one, x, y, xx, xy, yy, e, xe, ye, dd;
};

/// Takes every `row_step`th row. `trust` is 0 past the last column.
PlaneMoments plane_moments(const LocalPlane& plane, const Taper& taper, int row_step, float rate,
                           const PlaneEvidence& evidence);

/// With w = plane.weight * taper * 2^(rate[x] d^2) along row `y`, adds `w * (plane - pilot)` to
/// `sum`, and w to `total`, for each of `count` planes.
void add_planes(const LocalPlane* planes, int count, const Taper& taper, const float* rate,
                const Plane& pilot, int y, float* sum, float* total);

}  // namespace rgif::kernels
