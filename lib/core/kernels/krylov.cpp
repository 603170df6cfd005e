#include "core/kernels/krylov.hpp"

#include <algorithm>

#include "core/base/sum_rows.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/kernels/krylov.cpp"
#include <hwy/foreach_target.h>

#include "core/kernels/simd-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace rgif::kernels::HWY_NAMESPACE {

void precondition_row(int width, const float* diagonal, float* values) {
  for (int i = 0; i < width; i += kLanes) store(load(values + i) / load(diagonal + i), values + i);
}

/// Of the first `N` vectors.
template <int N>
InnerProducts inner_products_of(int y, const KrylovVectors& vectors) {
  const std::array planes{&vectors.residual, &vectors.product, vectors.last_product,
                          vectors.second_product};
  std::array<const float*, N> rows;
  for (int a = 0; a < N; ++a) rows[a] = planes[a]->row(y);
  const float* diagonal = vectors.diagonal.row(y);
  const float* direction = vectors.direction.row(y);
  std::array<Batch<N>, N> sums;
  for (Batch<N>& batch : sums) batch.fill(splat(0));
  Floats curvature = splat(0);
  for (int i = 0, width = vectors.diagonal.grid().padded_width(); i < width; i += kLanes) {
    HWY_UNROLL(4)
    for (int a = 0; a < N; ++a) {
      const Floats weighted = load(diagonal + i) * load(rows[a] + i);
      for (int b = 0; b <= a; ++b) sums[a][b] = MulAdd(weighted, load(rows[b] + i), sums[a][b]);
      if (a == 1) curvature = MulAdd(weighted, load(direction + i), curvature);
    }
  }
  InnerProducts products{.curvature = lane_sum(curvature)};
  for (int a = 0; a < N; ++a) {
    for (int b = 0; b <= a; ++b) products.gram(a, b) = products.gram(b, a) = lane_sum(sums[a][b]);
  }
  return products;
}

InnerProducts inner_products_row(int y, const KrylovVectors& vectors) {
  return vectors.second_product == nullptr ? inner_products_of<2>(y, vectors)
                                           : inner_products_of<4>(y, vectors);
}

void advance_row(int y, const KrylovVectors& vectors, float last_beta,
                 std::array<KrylovStep, 2> steps) {
  const bool twice = vectors.second_product != nullptr;
  float* solution = vectors.solution.row(y);
  float* residual = vectors.residual.row(y);
  float* direction = vectors.direction.row(y);
  float* product = vectors.product.row(y);
  float* last_product = twice ? vectors.last_product->row(y) : nullptr;
  float* second_product = twice ? vectors.second_product->row(y) : nullptr;
  for (int i = 0, width = vectors.diagonal.grid().padded_width(); i < width; i += kLanes) {
    Floats x = load(solution + i);
    Floats z = load(residual + i);
    Floats p = load(direction + i);
    Floats t = load(product + i);
    const auto take = [&](KrylovStep step) HWY_ATTR RGIF_INLINE {
      x = MulAdd(splat(step.alpha), p, x);
      z = NegMulAdd(splat(step.alpha), t, z);
      p = MulAdd(splat(step.beta), p, z);
    };
    take(steps[0]);
    if (twice && steps[1].alpha != 0) {
      t = NegMulAdd(splat(last_beta), load(last_product + i), t * splat(1 + steps[0].beta));
      t = NegMulAdd(splat(steps[0].alpha), load(second_product + i), t);
      take(steps[1]);
    }
    if (twice) {
      store(t, last_product + i);
      store(splat(0), second_product + i);
    }
    store(x, solution + i);
    store(z, residual + i);
    store(p, direction + i);
    store(splat(0), product + i);
  }
}

void step_cg_row(int y, const CgVectors& vectors, float alpha, float beta) {
  const float* inverse = vectors.inverse_diagonal.row(y);
  float* solution = vectors.solution.row(y);
  float* residual = vectors.residual.row(y);
  float* direction = vectors.direction.row(y);
  float* product = vectors.product.row(y);
  for (int i = 0, width = vectors.solution.grid().padded_width(); i < width; i += kLanes) {
    const Floats p = load(direction + i);
    const Floats r = NegMulAdd(splat(alpha), load(product + i), load(residual + i));
    store(MulAdd(splat(alpha), p, load(solution + i)), solution + i);
    store(r, residual + i);
    store(MulAdd(splat(beta), p, r * load(inverse + i)), direction + i);
    store(splat(0), product + i);
  }
}

cv::Vec4d measure_cg_row(int y, const CgVectors& vectors) {
  const float* inverse = vectors.inverse_diagonal.row(y);
  const float* residual = vectors.residual.row(y);
  const float* direction = vectors.direction.row(y);
  const float* product = vectors.product.row(y);
  Batch<4> sums;
  sums.fill(splat(0));
  for (int i = 0, width = vectors.solution.grid().padded_width(); i < width; i += kLanes) {
    const Floats r = load(residual + i);
    const Floats t = load(product + i);
    const Floats z = r * load(inverse + i);
    sums[0] = MulAdd(z, r, sums[0]);
    sums[1] = MulAdd(z, t, sums[1]);
    sums[2] = MulAdd(t * load(inverse + i), t, sums[2]);
    sums[3] = MulAdd(load(direction + i), t, sums[3]);
  }
  return {lane_sum(sums[0]), lane_sum(sums[1]), lane_sum(sums[2]), lane_sum(sums[3])};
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

HWY_EXPORT(precondition_row);
HWY_EXPORT(inner_products_row);
HWY_EXPORT(advance_row);
HWY_EXPORT(step_cg_row);
HWY_EXPORT(measure_cg_row);
HWY_EXPORT(correct_row);

void precondition(int y, const Plane& diagonal, Plane& plane) {
  const Grid& grid = plane.grid();
  HWY_DYNAMIC_DISPATCH(precondition_row)(grid.padded_width(), diagonal.row(y), plane.row(y));
  // What follows the last column is no pixel.
  std::fill(plane.row(y) + grid.size.width, plane.row(y) + grid.padded_width(), 0.0F);
}

InnerProducts inner_products(int y, const KrylovVectors& vectors) {
  return HWY_DYNAMIC_DISPATCH(inner_products_row)(y, vectors);
}

void advance(int y, const KrylovVectors& vectors, float last_beta,
             std::array<KrylovStep, 2> steps) {
  HWY_DYNAMIC_DISPATCH(advance_row)(y, vectors, last_beta, steps);
}

void step_cg(int y, const CgVectors& vectors, float alpha, float beta) {
  HWY_DYNAMIC_DISPATCH(step_cg_row)(y, vectors, alpha, beta);
}

cv::Vec4d measure_cg(int y, const CgVectors& vectors) {
  return HWY_DYNAMIC_DISPATCH(measure_cg_row)(y, vectors);
}

double correct(const Plane& correction, Plane& x) {
  return sum_rows(x.grid().size.height, [&](int y) {
    return HWY_DYNAMIC_DISPATCH(correct_row)(x.grid().padded_width(), correction.row(y), x.row(y));
  });
}

}  // namespace rgif::kernels
#endif
