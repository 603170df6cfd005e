#include "baselines/ar_weights.hpp"

#include <cfloat>
#include <opencv2/imgproc.hpp>

#include "baselines/common.hpp"
#include "rgif/runtime.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "baselines/ar_weights.cpp"
#include <hwy/foreach_target.h>

#include "kernels/simd-inl.hpp"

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
      const auto rounded =
          hn::ShiftRight<16>(BitCast(integers, weight) + hn::Set(integers, 0x8000));
      hn::StoreU(DemoteTo(halves, rounded), halves, a.weights(y, k) + x);
      sum += BitCast(FloatTag(), hn::ShiftLeft<16>(rounded));
    }
    store(IfThenElseZero(inside, splat(1) / sum), a.inverse_sum.row(y) + x);
  }
}

}  // namespace rgif::baselines::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace rgif::baselines {

HWY_EXPORT(weigh_ar_row);

void weigh_ar_neighbours(const Plane& depth, const cv::Mat& guide, const ArOptions& options,
                         ArPredictor& a) {
  constexpr int kBorder = ArPredictor::kMirrored;
  cv::Mat colours;
  cv::cvtColor(three_channels(guide), colours, cv::COLOR_BGR2YUV);
  // More on the right, where the last vectors of a row reach.
  cv::copyMakeBorder(colours, colours, kBorder, kBorder, kBorder, kBorder + 2 * kBlock,
                     cv::BORDER_REFLECT);
  const Planes yuv = split_planes({colours.size(), 0}, colours);
  parallel_for(a.grid.size.height, [&](int y) {
    HWY_DYNAMIC_DISPATCH(weigh_ar_row)(yuv, depth, y, options, a);
  });
}

}  // namespace rgif::baselines
#endif
