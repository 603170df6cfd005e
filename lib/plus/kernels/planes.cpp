#include "plus/kernels/planes.hpp"

#include <algorithm>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "plus/kernels/planes.cpp"
#include <hwy/foreach_target.h>

#include "core/kernels/simd-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace rgif::kernels::HWY_NAMESPACE {

/// The window's columns, from a multiple of the vector's length.
HWY_INLINE cv::Range columns_of(const LocalPlane& plane, const Taper& taper, const Plane& image) {
  return {std::max(0, plane.centre.x - taper.radius) / kLanes * kLanes,
          std::min(image.grid().size.width, plane.centre.x + taper.radius + 1)};
}

PlaneMoments plane_moments_in(const LocalPlane& plane, const Taper& taper, int row_step, float rate,
                              const PlaneEvidence& evidence) {
  const Plane &pilot = evidence.pilot, &measured = evidence.measured, &trust = evidence.trust;
  const cv::Range columns = columns_of(plane, taper, pilot);
  const int top = std::max(0, plane.centre.y - taper.radius);
  const int bottom = std::min(pilot.grid().size.height, plane.centre.y + taper.radius + 1);
  const int first_row = top + std::min(row_step, bottom - top) / 2;
  const Floats zero = splat(0);
  Floats one = zero, sx = zero, sy = zero, xx = zero, xy = zero, yy = zero, e = zero, xe = zero,
         ye = zero, dd = zero;
  // Column by column: the sums down a column need no x, which leaves enough registers.
  for (int column = columns.start; column < columns.end; column += kLanes) {
    const Floats x = load(taper.position + column - plane.centre.x);
    const Floats level = MulAdd(splat(plane.slope_x), x, splat(plane.level));
    Floats w_sum = zero, y_sum = zero, yy_sum = zero, e_sum = zero, ye_sum = zero, dd_sum = zero;
    for (int row = first_row; row < bottom; row += row_step) {
      const Floats y = splat(taper.position[row - plane.centre.y]);
      const Floats predicted = MulAdd(splat(plane.slope_y), y, level);
      const Floats away = load(pilot.row(row) + column) - predicted;
      const Floats square = away * away;
      const Floats w = splat(taper.weight[row - plane.centre.y]) * load(trust.row(row) + column) *
                       pow2(splat(rate) * square);
      const Floats error = load(measured.row(row) + column) - predicted;
      const Floats wy = w * y;
      w_sum += w;
      y_sum += wy;
      yy_sum = MulAdd(wy, y, yy_sum);
      e_sum = MulAdd(w, error, e_sum);
      ye_sum = MulAdd(wy, error, ye_sum);
      dd_sum = MulAdd(w, square, dd_sum);
    }
    const Floats w = load(taper.weight + column - plane.centre.x);
    const Floats wx = w * x;
    one = MulAdd(w, w_sum, one);
    sx = MulAdd(wx, w_sum, sx);
    sy = MulAdd(w, y_sum, sy);
    xx = MulAdd(wx * x, w_sum, xx);
    xy = MulAdd(wx, y_sum, xy);
    yy = MulAdd(w, yy_sum, yy);
    e = MulAdd(w, e_sum, e);
    xe = MulAdd(wx, e_sum, xe);
    ye = MulAdd(w, ye_sum, ye);
    dd = MulAdd(w, dd_sum, dd);
  }
  return {lane_sum(one), lane_sum(sx), lane_sum(sy), lane_sum(xx), lane_sum(xy),
          lane_sum(yy),  lane_sum(e),  lane_sum(xe), lane_sum(ye), lane_sum(dd)};
}

void add_planes_in(const LocalPlane* planes, int count, const Taper& taper, const float* rate,
                   const Plane& pilot, int y, float* sum, float* total) {
  const float* pilots = pilot.row(y);
  for (const LocalPlane* plane = planes; plane < planes + count; ++plane) {
    const int row = y - plane->centre.y;
    const Floats level = splat(plane->level + plane->slope_y * taper.position[row]);
    const Floats slope = splat(plane->slope_x);
    const Floats weight = splat(plane->weight * taper.weight[row]);
    const float* position = taper.position - plane->centre.x;
    const float* tapered = taper.weight - plane->centre.x;
    const cv::Range columns = columns_of(*plane, taper, pilot);
    for (int x = columns.start; x < columns.end; x += kLanes) {
      const Floats change = MulAdd(slope, load(position + x), level - load(pilots + x));
      const Floats w = weight * load(tapered + x) * pow2(load(rate + x) * change * change);
      store(MulAdd(w, change, load(sum + x)), sum + x);
      add_to(total + x, w);
    }
  }
}

}  // namespace rgif::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace rgif::kernels {

HWY_EXPORT(plane_moments_in);
HWY_EXPORT(add_planes_in);

PlaneMoments plane_moments(const LocalPlane& plane, const Taper& taper, int row_step, float rate,
                           const PlaneEvidence& evidence) {
  return HWY_DYNAMIC_DISPATCH(plane_moments_in)(plane, taper, row_step, rate, evidence);
}

void add_planes(const LocalPlane* planes, int count, const Taper& taper, const float* rate,
                const Plane& pilot, int y, float* sum, float* total) {
  HWY_DYNAMIC_DISPATCH(add_planes_in)(planes, count, taper, rate, pilot, y, sum, total);
}

}  // namespace rgif::kernels
#endif
