#include "baselines/ar_predictor.hpp"

#include <algorithm>

#include "baselines/ar_weights.hpp"
#include "rgif/memory.hpp"
#include "rgif/runtime.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "baselines/ar_predictor.cpp"
#include <hwy/foreach_target.h>

#include "kernels/simd-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace rgif::baselines::HWY_NAMESPACE {

using namespace kernels::HWY_NAMESPACE;

HWY_INLINE Floats load_bfloat16(const std::uint16_t* from) {
  const hn::Rebind<std::uint16_t, FloatTag> halves;
  return BitCast(FloatTag(), hn::ShiftLeft<16>(PromoteTo(WordTag(), hn::LoadU(halves, from))));
}

/// error = (Id - A) u, and scaled = error / row sum, ready for the transpose.
void prediction_error(const ArPredictor& a, const Plane& u, int y, float* error, float* scaled) {
  const int width = a.grid.padded_width();
  const float* own = u.row(y);
  std::fill_n(error, width, 0.0F);
  for (std::size_t k = 0; k < a.window.size(); ++k) {
    const std::uint16_t* weight = a.weights(y, k);
    const float* other = u.row(y + a.window[k].dy) + a.window[k].dx;
    for (int x = 0; x < width; x += kLanes)
      store(MulAdd(load_bfloat16(weight + x), load(own + x) - load(other + x), load(error + x)),
            error + x);
  }
  for (int x = 0; x < width; x += kLanes) {
    const Floats inverse = load(a.inverse_sum.row(y) + x);
    store(load(error + x) * inverse, error + x);
    store(load(error + x) * inverse, scaled + x);
  }
}

/// Adds, over the pixels that predict from row y, -weight * value; or (weight * value)^2.
void add_transposed(const ArPredictor& a, const Plane& values, int y, bool squared, float* sum) {
  const int width = a.grid.padded_width();
  for (std::size_t k = 0; k < a.window.size(); ++k) {
    const int source = y - a.window[k].dy;
    if (source < 0 || source >= a.grid.size.height) continue;
    const std::uint16_t* weight = a.weights(source, k) - a.window[k].dx;
    const float* value = values.row(source) - a.window[k].dx;
    for (int x = 0; x < width; x += kLanes) {
      const Floats term = load_bfloat16(weight + x) * load(value + x);
      store(squared ? MulAdd(term, term, load(sum + x)) : load(sum + x) - term, sum + x);
    }
  }
}

}  // namespace rgif::baselines::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace rgif::baselines {

HWY_EXPORT(prediction_error);
HWY_EXPORT(add_transposed);

double ArPredictor::bytes(const Grid& grid) {
  constexpr int kNeighbours = (2 * kWindowRadius + 1) * (2 * kWindowRadius + 1) - 1;
  const cv::Size rows(static_cast<int>(grid.stride()), grid.size.height);
  const cv::Size mirrored = grid.size + cv::Size(2 * kMirrored + 3 * kBlock, 2 * kMirrored);
  const cv::Size rows_at_work(rows.width, std::min(threads(), rows.height));
  return image_bytes(rows, kNeighbours / 2) + 2 * plane_bytes(grid) + image_bytes(mirrored, 6) +
         image_bytes(rows_at_work, kNeighbours + kPatchSide * kPatchSide);
}

ArPredictor::ArPredictor(const Plane& depth, const cv::Mat& guide, const ArOptions& options)
    : grid(depth.grid()),
      window(gaussian_window(kWindowRadius, 1)),
      inverse_sum(grid),
      scaled_error_(grid) {
  window.pop_back();
  weights_ = PageBuffer(sizeof(std::uint16_t) *
                        (grid.size.height * window.size() * grid.stride() + grid.left_margin()));
  weigh_ar_neighbours(depth, guide, options, *this);
}

void ArPredictor::multiply(const Plane& x, Plane& product) {
  parallel_for(grid.size.height, [&](int y) {
    HWY_DYNAMIC_DISPATCH(prediction_error)(*this, x, y, product.row(y), scaled_error_.row(y));
  });
  parallel_for(grid.size.height, [&](int y) {
    HWY_DYNAMIC_DISPATCH(add_transposed)(*this, scaled_error_, y, false, product.row(y));
  });
}

Plane ArPredictor::diagonal() const {
  Plane sums(grid, 1);
  parallel_for(grid.size.height, [&](int y) {
    HWY_DYNAMIC_DISPATCH(add_transposed)(*this, inverse_sum, y, true, sums.row(y));
  });
  return sums;
}

}  // namespace rgif::baselines
#endif
