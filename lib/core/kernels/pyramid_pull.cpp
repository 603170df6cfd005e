#include "core/kernels/pyramid_pull.hpp"

#include <cstdint>

#include "core/kernels/halving.hpp"
#include "rgif/runtime.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/kernels/pyramid_pull.cpp"
#include <hwy/foreach_target.h>

#include "core/kernels/simd-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace rgif::kernels::HWY_NAMESPACE {

/// Sums down the fine rows of one coarse row, each with zeros on both sides.
class Lines {
 public:
  Lines(const Halving& across, std::size_t count)
      : across_(across),
        stride_(2 * across.shares[0].size() + kBlock),
        sums_(count * stride_ + kBlock) {}

  HWY_INLINE float* operator[](std::size_t line) { return &sums_[line * stride_ + kBlock]; }

  /// The means of one line for the vector of coarse pixels from `x`.
  HWY_INLINE Floats halved(std::size_t line, int x) {
    const float* pairs = (*this)[line] + std::ptrdiff_t{2} * x;
    Floats before, own, after;
    hn::LoadInterleaved2(FloatTag(), pairs - 1, before, own);
    hn::LoadInterleaved2(FloatTag(), pairs, own, after);
    return MulAdd(before, load(&across_.shares[0][x]),
                  MulAdd(own, load(&across_.shares[1][x]), after * load(&across_.shares[2][x])));
  }

 private:
  const Halving& across_;
  std::size_t stride_;
  std::vector<float> sums_;
};

void halve_row(const PyramidLevel& fine, const Halving& across, const Halving& down, int k,
               PyramidLevel& coarse) {
  const std::size_t channels = fine.appearance.size();
  Lines lines(across, channels + 1);
  for (std::size_t c = 0; c <= channels; ++c) {
    const bool trust = c == channels;
    for (int tap = 0; tap < Halving::kTaps; ++tap) {
      const float share = down.shares[tap][k];
      if (share == 0) continue;
      const auto* row = (trust ? fine.trust : fine.appearance[c]).ptr<float>(2 * k - 1 + tap);
      float* line = lines[c];
      for (int x = 0; x < across.fine; x += kLanes) add_to(line + x, splat(share) * load(row + x));
    }
    float* means = begin_row(trust ? coarse.trust : coarse.appearance[c], k);
    for (int x = 0; x < across.coarse; x += kLanes) {
      const Floats mean = lines.halved(c, x);
      store(trust ? Min(splat(4) * mean, splat(1)) : mean, means + x);
    }
  }
}

/// The weights of fine row `y`, times `share`.
HWY_INLINE void weigh_row(const PyramidLevel& fine, const PyramidLevel& coarse, float colour_scale,
                          const Halving& across, const Halving& down, int y, float share,
                          float* weights) {
  const hn::RebindToSigned<FloatTag> integers;
  const Floats lower = splat(down.past[y]);
  std::fill_n(weights, across.first.size(), colour_scale);
  for (std::size_t c = 0; c < fine.colours.size(); ++c) {
    const auto* colours = fine.colours[c].ptr<float>(y);
    const auto* above = coarse.appearance[c].ptr<float>(down.first[y]);
    const float* below = above + coarse.appearance[c].step1();
    for (int x = 0; x < across.fine; x += kLanes) {
      // A vector's coarse pixels lie within one vector's length, so a shuffle gathers them.
      const std::int32_t* first = &across.first[x];
      const auto lanes =
          hn::IndicesFromVec(FloatTag(), hn::LoadU(integers, first) - hn::Set(integers, *first));
      const auto between_rows = [&](int at) HWY_ATTR {
        return hn::TableLookupLanes(
            MulAdd(lower, load(below + at) - load(above + at), load(above + at)), lanes);
      };
      const Floats left = between_rows(*first);
      const Floats step =
          load(colours + x) - MulAdd(load(&across.past[x]), between_rows(*first + 1) - left, left);
      add_to(weights + x, step * step);
    }
  }
  const auto* trust = fine.trust.ptr<float>(y);
  for (int x = 0; x < across.fine; x += kLanes) {
    const Floats likeness = splat(colour_scale) / load(weights + x);
    store(splat(share) * load(trust + x) * likeness * likeness, weights + x);
  }
}

void pull_row(const PyramidLevel& fine, float colour_scale, const Halving& across,
              const Halving& down, int k, PyramidLevel& coarse) {
  const std::size_t values = fine.values.size();
  const std::size_t planes = values + fine.colours.size();
  Lines lines(across, planes + 2);
  float* totals = lines[planes];
  float* weights = lines[planes + 1];
  for (int tap = 0; tap < Halving::kTaps; ++tap) {
    if (down.shares[tap][k] == 0) continue;
    const int y = 2 * k - 1 + tap;
    weigh_row(fine, coarse, colour_scale, across, down, y, down.shares[tap][k], weights);
    for (int x = 0; x < across.fine; x += kLanes) add_to(totals + x, load(weights + x));
    for (std::size_t c = 0; c < planes; ++c) {
      const auto* row = (c < values ? fine.values[c] : fine.colours[c - values]).ptr<float>(y);
      float* line = lines[c];
      for (int x = 0; x < across.fine; x += kLanes)
        add_to(line + x, load(weights + x) * load(row + x));
    }
  }
  float* divisors = weights;
  for (int x = 0; x < across.coarse; x += kLanes)
    store(Max(lines.halved(planes, x), splat(1e-30F)), divisors + x);
  const auto* trust = coarse.trust.ptr<float>(k);
  for (std::size_t c = 0; c < planes; ++c) {
    float* means = begin_row(c < values ? coarse.values[c] : coarse.colours[c - values], k);
    // Where nothing is known, a cell has the colour that it appears in.
    const float* unknown = c < values ? nullptr : coarse.appearance[c - values].ptr<float>(k);
    for (int x = 0; x < across.coarse; x += kLanes) {
      const Floats mean = lines.halved(c, x) / load(divisors + x);
      store(unknown == nullptr ? mean
                               : IfThenElse(load(trust + x) == splat(0), load(unknown + x), mean),
            means + x);
    }
  }
}

}  // namespace rgif::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace rgif::kernels {

HWY_EXPORT(halve_row);
HWY_EXPORT(pull_row);

void pull_level(const PyramidLevel& fine, float colour_scale, PyramidLevel& coarse) {
  const Halving across(fine.trust.cols);
  const Halving down(fine.trust.rows);
  parallel_for(down.coarse, [&](int k) {
    HWY_DYNAMIC_DISPATCH(halve_row)(fine, across, down, k, coarse);
  });
  parallel_for(down.coarse, [&](int k) {
    HWY_DYNAMIC_DISPATCH(pull_row)(fine, colour_scale, across, down, k, coarse);
  });
}

}  // namespace rgif::kernels
#endif
