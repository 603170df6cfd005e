#include "kernels/algebra.hpp"

#include "kernels/row_sum.hpp"
#include "kernels/taps.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "kernels/algebra.cpp"
#include <hwy/foreach_target.h>

#include "kernels/simd-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace rgif::kernels::HWY_NAMESPACE {

void store_weights_row(StencilSystem& system, const Tap* taps, int y, const float* rows) {
  const std::ptrdiff_t width = system.grid().padded_width();
  float* degree = system.degree.row(y);
  for (int i = 0; i < width; i += kLanes) {
    std::uint32_t* block = system.block(i, y);
    Floats sum = splat(0);
    for (std::ptrdiff_t k = 0; k < system.words(); ++k) {
      const Floats low = load(rows + 2 * k * width + i);
      const Floats high = load(rows + (2 * k + 1) * width + i);
      store_packed(low, high, block + k * kBlock);
      sum += low + high;
      add_to(degree + i + taps[2 * k].shift, low);
      add_to(degree + i + taps[2 * k + 1].shift, high);
    }
    add_to(degree + i, sum);
  }
}

float dot_row(int width, const float* a, const float* b) {
  Floats sum = splat(0);
  for (int i = 0; i < width; i += kLanes) sum = MulAdd(load(a + i), load(b + i), sum);
  return lane_sum(sum);
}

float advance_row(int width, float step, const float* direction, const float* product,
                  const float* scaling, float* x, float* residual) {
  Floats sum = splat(0);
  for (int i = 0; i < width; i += kLanes) {
    store(MulAdd(splat(step), load(direction + i), load(x + i)), x + i);
    const Floats rest = NegMulAdd(splat(step), load(product + i), load(residual + i));
    store(rest, residual + i);
    sum = MulAdd(rest * load(scaling + i), rest, sum);
  }
  return lane_sum(sum);
}

float update_direction_row(int width, float beta, const float* scaling, const float* residual,
                           float* direction) {
  Floats sum = splat(0);
  for (int i = 0; i < width; i += kLanes) {
    const Floats scaled = load(scaling + i) * load(residual + i);
    store(MulAdd(splat(beta), load(direction + i), scaled), direction + i);
    sum = MulAdd(scaled, load(residual + i), sum);
  }
  return lane_sum(sum);
}

float correct_row(int width, const float* correction, float* x) {
  Floats sum = splat(0);
  for (int i = 0; i < width; i += kLanes) {
    add_to(x + i, load(correction + i));
    sum += Abs(load(correction + i));
  }
  return lane_sum(sum);
}

}  // namespace rgif::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace rgif::kernels {

HWY_EXPORT(store_weights_row);
HWY_EXPORT(dot_row);
HWY_EXPORT(advance_row);
HWY_EXPORT(update_direction_row);
HWY_EXPORT(correct_row);

void store_weights(StencilSystem& system, int y, const float* rows) {
  HWY_DYNAMIC_DISPATCH(store_weights_row)
  (system, taps_of(system.neighbours(), system.grid()).data(), y, rows);
}

double dot(const Plane& a, const Plane& b) {
  return sum_rows(a.grid().size.height, [&](int y) {
    return HWY_DYNAMIC_DISPATCH(dot_row)(a.grid().padded_width(), a.row(y), b.row(y));
  });
}

double advance(float step, const Plane& direction, const Plane& product, const Plane& scaling,
               Plane& x, Plane& residual) {
  return sum_rows(x.grid().size.height, [&](int y) {
    return HWY_DYNAMIC_DISPATCH(advance_row)(x.grid().padded_width(), step, direction.row(y),
                                             product.row(y), scaling.row(y), x.row(y),
                                             residual.row(y));
  });
}

double update_direction(float beta, const Plane& scaling, const Plane& residual, Plane& direction) {
  const Grid& grid = direction.grid();
  return sum_rows(grid.size.height, [&](int y) {
    return HWY_DYNAMIC_DISPATCH(update_direction_row)(grid.padded_width(), beta, scaling.row(y),
                                                      residual.row(y), direction.row(y));
  });
}

double correct(const Plane& correction, Plane& x) {
  return sum_rows(x.grid().size.height, [&](int y) {
    return HWY_DYNAMIC_DISPATCH(correct_row)(x.grid().padded_width(), correction.row(y), x.row(y));
  });
}

}  // namespace rgif::kernels
#endif
