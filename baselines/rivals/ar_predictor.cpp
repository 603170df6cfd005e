#include "rivals/ar_predictor.hpp"

#include <algorithm>
#include <cfloat>
#include <cmath>
#include <opencv2/imgproc.hpp>
#include <vector>

#include "core/base/memory.hpp"
#include "rgif/runtime.hpp"
#include "rivals/common.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "rivals/ar_predictor.cpp"
#include <hwy/foreach_target.h>

#include "core/kernels/simd-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace rgif::baselines::HWY_NAMESPACE {

using namespace kernels::HWY_NAMESPACE;

constexpr int kPatchRadius = ArPredictor::kPatchRadius;
constexpr int kPatchSide = ArPredictor::kPatchSide;

/// The squared colour difference between a run of pixels and the run at an offset from it.
/// `yuv` has a mirrored border, and `out` room for whole vectors.
void colour_distance(const Planes& yuv, cv::Point from, cv::Point offset, int count, bool sum_first,
                     float* out) {
  const std::ptrdiff_t shift = offset.y * yuv[0].grid().stride() + offset.x;
  const auto run = [&](int c) {
    return yuv[c].row(from.y + ArPredictor::kMirrored) + from.x + ArPredictor::kMirrored;
  };
  const float *ys = run(0), *us = run(1), *vs = run(2);
  for (int x = 0; x < count; x += kLanes) {
    const Floats y = load(ys + x) - load(ys + x + shift);
    const Floats u = load(us + x) - load(us + x + shift);
    const Floats v = load(vs + x) - load(vs + x + shift);
    store(sum_first ? (y + u + v) * (y + u + v) : MulAdd(y, y, MulAdd(u, u, v * v)), out + x);
  }
}

/// How much each pixel of a patch counts: one row of the result for each of them.
cv::Mat_<float> patch_shapes(const Planes& yuv, int y, int width, const ArOptions& options) {
  // Sixes, for a Gaussian in the mean over three channels.
  const auto shape_rate = static_cast<float>(1 / (6 * options.sigma_shape * options.sigma_shape));
  const auto colour_rate =
      static_cast<float>(1 / (6 * options.sigma_colour * options.sigma_colour));
  cv::Mat_<float> shapes(kPatchSide * kPatchSide, width);
  for (int k = 0; k < shapes.rows; ++k) {
    float* shape = shapes[k];
    colour_distance(yuv, {0, y}, {k % kPatchSide - kPatchRadius, k / kPatchSide - kPatchRadius},
                    width, false, shape);
    for (int x = 0; x < width; x += kLanes)
      store(splat(colour_rate) * exp_minus(splat(shape_rate) * load(shape + x)), shape + x);
  }
  return shapes;
}

/// -log a(x, y) before normalising: one row of the result for each offset of the window.
cv::Mat_<float> exponents_of_row(const Planes& yuv, const Plane& depth, const Window& window, int y,
                                 const ArOptions& options) {
  const auto [width, height] = depth.grid().size;
  const int padded = depth.grid().padded_width();
  const Floats depth_rate =
      splat(static_cast<float>(1 / (2 * options.sigma_depth * options.sigma_depth)));
  const cv::Mat_<float> shapes = patch_shapes(yuv, y, padded, options);
  cv::Mat_<float> exponents(static_cast<int>(window.size()), padded, FLT_MAX);
  std::vector<float> distances(padded + kBlock);
  for (int k = 0; k < exponents.rows; ++k) {
    const Offset& offset = window[k];
    if (y + offset.dy < 0 || y + offset.dy >= height || std::abs(offset.dx) >= width) continue;
    float* exponent = exponents[k];
    for (int x = 0; x < padded; x += kLanes) {
      const Floats step = load(depth.row(y) + x) - load(depth.row(y + offset.dy) + offset.dx + x);
      store(depth_rate * (step * step), exponent + x);
    }
    for (int row = 0; row < kPatchSide; ++row) {
      colour_distance(yuv, {-kPatchRadius, y + row - kPatchRadius}, {offset.dx, offset.dy},
                      padded + kPatchSide - 1, options.sum_before_squaring, distances.data());
      const float* shape = shapes[row * kPatchSide];
      const float* distance = distances.data();
      for (int x = 0; x < padded; x += kLanes) {
        Floats sum = load(exponent + x);
        for (int column = 0; column < kPatchSide; ++column)
          sum = MulAdd(load(shape + column * padded + x), load(distance + x + column), sum);
        store(sum, exponent + x);
      }
    }
    // Neighbours outside the image predict nothing.
    std::fill(exponent, exponent + std::max(0, -offset.dx), FLT_MAX);
    std::fill(exponent + width - std::max(0, offset.dx), exponent + padded, FLT_MAX);
  }
  return exponents;
}

/// Subtracting each pixel's least exponent first means that no row can underflow to 0 / 0.
void weigh_ar_row(const Planes& yuv, const Plane& depth, int y, const ArOptions& options,
                  ArPredictor& a) {
  const cv::Mat_<float> exponents = exponents_of_row(yuv, depth, a.window, y, options);
  const hn::RebindToSigned<FloatTag> integers;
  const hn::Rebind<std::uint16_t, FloatTag> halves;
  const int width = a.grid.size.width;
  for (int x = 0; x < width; x += kLanes) {
    const auto inside = hn::FirstN(FloatTag(), width - x);
    Floats least = splat(FLT_MAX);
    for (int k = 0; k < exponents.rows; ++k) least = Min(least, load(exponents[k] + x));
    Floats sum = splat(0);
    for (int k = 0; k < exponents.rows; ++k) {
      const Floats weight = IfThenElseZero(inside, exp_minus(load(exponents[k] + x) - least));
      // To bfloat16, by adding half of its last bit. The sum is of the rounded weights.
      const auto rounded =
          hn::ShiftRight<16>(BitCast(integers, weight) + hn::Set(integers, 0x8000));
      hn::StoreU(DemoteTo(halves, rounded), halves, a.weights(y, k) + x);
      sum += BitCast(FloatTag(), hn::ShiftLeft<16>(rounded));
    }
    store(IfThenElseZero(inside, splat(1) / sum), a.inverse_sum.row(y) + x);
  }
}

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

HWY_EXPORT(weigh_ar_row);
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
  cv::Mat colours;
  cv::cvtColor(three_channels(guide), colours, cv::COLOR_BGR2YUV);
  // More on the right, where the last vectors of a row reach.
  cv::copyMakeBorder(colours, colours, kMirrored, kMirrored, kMirrored, kMirrored + 2 * kBlock,
                     cv::BORDER_REFLECT);
  const Planes yuv = split_planes({colours.size(), 0}, colours);
  parallel_for(grid.size.height, [&](int y) {
    HWY_DYNAMIC_DISPATCH(weigh_ar_row)(yuv, depth, y, options, *this);
  });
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
