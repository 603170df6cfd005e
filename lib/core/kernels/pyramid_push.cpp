#include "core/kernels/pyramid_push.hpp"

#include <array>
#include <cstdint>

#include "rgif/runtime.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/kernels/pyramid_push.cpp"
#include <hwy/foreach_target.h>

#include "core/kernels/simd-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace rgif::kernels::HWY_NAMESPACE {

/// `first` is the first of the four coarse columns of each fine one, and `past` how far its centre
/// lies beyond that. `top` and `below` say the same of the row.
void push_row(const PyramidLevel& coarse, float colour_scale, const std::int32_t* first,
              const float* past, int top, float below, int y, PyramidLevel& fine) {
  constexpr int kSide = 4;
  const hn::RebindToSigned<FloatTag> integers;
  const auto stride = static_cast<std::ptrdiff_t>(coarse.trust.step1());
  for (int x = 0; x < fine.trust.cols; x += kLanes) {
    const Floats trust = load(fine.trust.ptr<float>(y) + x);
    if (hn::AllTrue(FloatTag(), trust >= splat(1))) continue;
    // A vector's coarse pixels lie within one vector's length, so a shuffle gathers them.
    const auto offsets = hn::LoadU(integers, first + x) - hn::Set(integers, first[x]);
    const auto lanes = hn::IndicesFromVec(FloatTag(), offsets);
    const std::ptrdiff_t corner = top * stride + first[x];
    const auto gather = [&](const cv::Mat& plane, int tap) HWY_ATTR RGIF_INLINE {
      const float* row = plane.ptr<float>() + corner + tap / kSide * stride;
      // In a long vector, so do all four of their columns, and one load serves them.
      if constexpr (kLanes < 2 * kSide) return hn::TableLookupLanes(load(row + tap % kSide), lanes);
      return hn::TableLookupLanes(
          load(row), hn::IndicesFromVec(FloatTag(), offsets + hn::Set(integers, tap % kSide)));
    };
    std::array<Floats, std::size_t{kSide} * kSide> weights;
    for (Floats& distance : weights) distance = splat(colour_scale);
    for (std::size_t c = 0; c < fine.appearance.size(); ++c) {
      const Floats colour = load(fine.appearance[c].ptr<float>(y) + x);
      HWY_UNROLL(16)
      for (int tap = 0; tap < kSide * kSide; ++tap) {
        const Floats step = colour - gather(coarse.colours[c], tap);
        weights[tap] = MulAdd(step, step, weights[tap]);
      }
    }
    Floats total = splat(1e-30F);
    HWY_UNROLL(16)
    for (int tap = 0; tap < kSide * kSide; ++tap) {
      const int row = tap / kSide;
      const Floats nearness =
          splat(colour_scale * (2 - std::abs(below - static_cast<float>(row)))) *
          (splat(2) - Abs(load(past + x) - splat(tap % kSide)));
      // A heavy tail: where no neighbour looks alike, distance still decides.
      const Floats root = nearness / weights[tap];
      weights[tap] = root * root * gather(coarse.trust, tap);
      total += weights[tap];
    }
    for (std::size_t c = 0; c < fine.values.size(); ++c) {
      // Summing differences from one pixel keeps a constant image exactly constant.
      const Floats base = hn::TableLookupLanes(
          load(coarse.values[c].ptr<float>(std::max(top + 1, 0)) + first[x] + 1), lanes);
      Floats sum = splat(0);
      HWY_UNROLL(16)
      for (int tap = 0; tap < kSide * kSide; ++tap)
        sum = MulAdd(weights[tap], gather(coarse.values[c], tap) - base, sum);
      float* value = fine.values[c].ptr<float>(y) + x;
      const Floats mean = base + sum / total;
      store(IfThenElse(trust >= splat(1), load(value), MulAdd(trust, load(value) - mean, mean)),
            value);
    }
  }
}

}  // namespace rgif::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace rgif::kernels {

HWY_EXPORT(push_row);

void push_level(const PyramidLevel& coarse, float colour_scale, PyramidLevel& fine) {
  const auto place = [](int index, int fine_count, int coarse_count) {
    const double centre = (std::min(index, fine_count - 1) + 0.5) * coarse_count / fine_count - 0.5;
    const int first = cvFloor(centre) - 1;
    return std::pair(first, static_cast<float>(centre - first));
  };
  const int width = Grid{fine.trust.size()}.padded_width();
  std::vector<std::int32_t> first(width);
  std::vector<float> past(width);
  for (int x = 0; x < width; ++x)
    std::tie(first[x], past[x]) = place(x, fine.trust.cols, coarse.trust.cols);
  parallel_for(fine.trust.rows, [&](int y) {
    const auto [top, below] = place(y, fine.trust.rows, coarse.trust.rows);
    HWY_DYNAMIC_DISPATCH(push_row)
    (coarse, colour_scale, first.data(), past.data(), top, below, y, fine);
  });
}

}  // namespace rgif::kernels
#endif
