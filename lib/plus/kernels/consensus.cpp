#include "plus/kernels/consensus.hpp"

#include "plus/epsilon.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "plus/kernels/consensus.cpp"
#include <hwy/foreach_target.h>

#include "core/kernels/simd-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace rgif::kernels::HWY_NAMESPACE {

/// The Geman-McClure weight, (1 + square)^-2.
HWY_INLINE Floats geman_mcclure(Floats square) {
  const Floats base = square + splat(1);
  return splat(1) / (base * base);
}

/// The colours of some pixels, against which others are weighed. A grey guide has no chroma.
class Likeness {
 public:
  HWY_INLINE Likeness(const Agreement& agreement, const Batch<3>& own)
      : own_(own),
        luma_(splat(1 / (agreement.colour * agreement.colour))),
        chroma_(luma_ * splat(kChromaWeight)) {}

  HWY_INLINE Floats operator()(const Batch<3>& other) const {
    const Floats luma = other[0] - own_[0], red = other[1] - own_[1], blue = other[2] - own_[2];
    return geman_mcclure(MulAdd(luma * luma, luma_, MulAdd(red, red, blue * blue) * chroma_));
  }

 private:
  Batch<3> own_;
  Floats luma_;
  Floats chroma_;
};

HWY_INLINE Batch<3> colours_at(const Planes& guide, int x, int y) {
  if (guide.size() == 1) return {load(guide[0].row(y) + x), splat(0), splat(0)};
  return {load(guide[0].row(y) + x), load(guide[1].row(y) + x), load(guide[2].row(y) + x)};
}

/// Proposals for a vector of pixels.
struct Ballot {
  static constexpr float kNoWeight = 1e-20F;  ///< Keeps the mean of an empty ballot finite.

  Batch<kMaxProposals + 1> values;
  Batch<kMaxProposals + 1> weights;
  int count = 0;
  Floats total;
  Floats sum;

  HWY_INLINE Ballot() : total(splat(kNoWeight)), sum(splat(0)) {}

  HWY_INLINE void add(Floats value, Floats weight) {
    values[count] = value;
    weights[count++] = weight;
    total += weight;
    sum = MulAdd(weight, value, sum);
  }

  /// Bisection at the mean of the proposals that are left, which parts two surfaces in one step.
  [[nodiscard]] HWY_INLINE Floats quantile(float share) const {
    constexpr int kSteps = 4;  // `consensus` then refines the result.
    Floats below = splat(0), below_sum = splat(0), above = total, above_sum = sum;
    Floats pivot = sum / total;
    for (int step = 0; step < kSteps; ++step) {
      Floats weight = splat(0), weighted = splat(0);
      for (int k = 0; k < count; ++k) {
        const Floats w = IfThenElseZero(values[k] <= pivot, weights[k]);
        weight += w;
        weighted = MulAdd(w, values[k], weighted);
      }
      const auto enough = weight >= total * splat(share);
      above = IfThenElse(enough, weight, above);
      above_sum = IfThenElse(enough, weighted, above_sum);
      below = IfThenElse(enough, below, weight);
      below_sum = IfThenElse(enough, below_sum, weighted);
      pivot = (above_sum - below_sum) / Max(above - below, total * splat(plus::kEpsilon));
    }
    return pivot;
  }

  [[nodiscard]] HWY_INLINE Floats consensus(const Agreement& agreement) const {
    constexpr float kCentreWeight = 1e-4F;  // The quantile stands if no proposal is near it.
    const Floats centre = quantile(agreement.quantile);
    const Floats rate = splat(-1 / (agreement.tolerance * agreement.tolerance));
    Floats near = total * splat(kCentreWeight), shift = splat(0);
    for (int k = 0; k < count; ++k) {
      const Floats away = values[k] - centre;
      const Floats w = weights[k] * Max(MulAdd(away * away, rate, splat(1)), splat(0));
      near += w;
      shift = MulAdd(w, away, shift);
    }
    return centre + shift / near;
  }
};

/// A seed as seen from the one whose plane is sought.
struct OtherSeed {
  Floats dx, dy, rise, weight, square;
};
constexpr int kSide = 2 * kSeedReach + 1;
using Others = std::array<OtherSeed, std::size_t{kSide} * kSide>;

/// Of the slopes to the seeds along one axis, the one that most of the others bear out; or 0.
HWY_INLINE Floats likeliest_slope(const Others& others, bool down, Floats tolerance) {
  constexpr float kLevelPrior = 0.2F;    // The support with which a slope of 0 starts.
  constexpr float kLeastSquare = 1e-3F;  // The seed is at no distance from itself.
  const auto seed = [&](int k) -> const OtherSeed& {
    return others[down ? k * kSide + kSeedReach : kSeedReach * kSide + k];
  };
  Floats best = splat(0), most = splat(0);
  for (int k = 0; k < kSide; ++k) {  // The seed itself gives 0.
    const Floats run = down ? seed(k).dy : seed(k).dx;
    const Floats slope = seed(k).rise * run / (seed(k).square + splat(kLeastSquare));
    Floats support = splat(k == kSeedReach ? kLevelPrior : 0);
    for (int j = 0; j < kSide; ++j) {
      if (j == k || j == kSeedReach) continue;
      const Floats away = NegMulAdd(slope, down ? seed(j).dy : seed(j).dx, seed(j).rise);
      support += seed(j).weight * tolerance / MulAdd(away, away, tolerance);
    }
    const auto better = And(support > most, seed(k).weight > splat(0));
    best = IfThenElse(better, slope, best);
    most = IfThenElse(better, support, most);
  }
  return best;
}

void fit_seed_planes_in(Seeds& seeds, const Agreement& agreement, int stride, float steepest,
                        int y) {
  constexpr int kPasses = 3;
  constexpr float kVarianceFall = 12;  // Of the slope, from pass to pass.
  // In squared samples. It keeps the plane of a speck or a line level.
  constexpr float kRidge = 20;
  constexpr float kOutside = 0.3F;  // A matcher errs most at the border, so support is less there.
  constexpr float kUnlike = 0.02F;  // A surface may have many colours.
  const Floats zero = splat(0);
  const Floats tolerance = splat(agreement.tolerance * agreement.tolerance);
  for (int x = 0; x < seeds.known.grid().size.width; x += kLanes) {
    const auto at = [&](const Plane& plane, int dx = 0, int dy = 0)
                        HWY_ATTR RGIF_INLINE { return load(plane.row(y + dy) + x + dx); };
    const Likeness likeness(agreement, colours_at(seeds.colours, x, y));
    Others others;
    Floats alike = splat(plus::kEpsilon), alike_known = zero;
    for (int k = 0; k < kSide * kSide; ++k) {
      const int dx = (k % kSide - kSeedReach) * stride, dy = (k / kSide - kSeedReach) * stride;
      const Floats known = at(seeds.known, dx, dy);
      const Floats like = likeness(colours_at(seeds.colours, x + dx, y + dy));
      OtherSeed& other = others[k];
      other.dx = at(seeds.x, dx, dy) - at(seeds.x);
      other.dy = at(seeds.y, dx, dy) - at(seeds.y);
      other.rise = at(seeds.value, dx, dy) - at(seeds.value);
      other.weight = IfThenElseZero(known > zero, like + splat(kUnlike));
      other.square = MulAdd(other.dx, other.dx, other.dy * other.dy);
      alike += IfThenElse(known >= zero, like, splat(kOutside));
      alike_known += IfThenElseZero(known > zero, like);
    }

    Floats level = zero, agreeing = zero;
    Floats slope_x = likeliest_slope(others, false, tolerance);
    Floats slope_y = likeliest_slope(others, true, tolerance);
    float slope_variance = steepest * steepest;
    for (int pass = 0; pass < kPasses; ++pass, slope_variance /= kVarianceFall) {
      Floats one = splat(plus::kEpsilon), sx = zero, sy = zero, xx = zero, xy = zero, yy = zero,
             e = zero, xe = zero, ye = zero;
      agreeing = zero;
      for (const OtherSeed& other : others) {
        const Floats away =
            NegMulAdd(slope_x, other.dx, NegMulAdd(slope_y, other.dy, other.rise - level));
        const Floats scale = MulAdd(splat(slope_variance), other.square, tolerance);
        const Floats near = scale / MulAdd(away, away, scale);
        const Floats w = other.weight * near * near;
        const Floats wx = w * other.dx, wy = w * other.dy;
        one += w;
        sx += wx;
        sy += wy;
        xx = MulAdd(wx, other.dx, xx);
        xy = MulAdd(wx, other.dy, xy);
        yy = MulAdd(wy, other.dy, yy);
        e = MulAdd(w, other.rise, e);
        xe = MulAdd(wx, other.rise, xe);
        ye = MulAdd(wy, other.rise, ye);
        agreeing = MulAdd(Max(other.weight - splat(kUnlike), zero) * near, near, agreeing);
      }
      // The normal equations about the weighted centroid, by Cramer's rule.
      const Floats ridge = splat(kRidge);
      const Floats mean_x = sx / one, mean_y = sy / one;
      xx = NegMulAdd(mean_x, sx, xx) + ridge;
      xy = NegMulAdd(mean_x, sy, xy);
      yy = NegMulAdd(mean_y, sy, yy) + ridge;
      xe = NegMulAdd(mean_x, e, xe);
      ye = NegMulAdd(mean_y, e, ye);
      const Floats inverse = splat(1) / Max(NegMulAdd(xy, xy, xx * yy), ridge);
      slope_x = NegMulAdd(xy, ye, yy * xe) * inverse;
      slope_y = NegMulAdd(xy, xe, xx * ye) * inverse;
      level = NegMulAdd(slope_x, mean_x, NegMulAdd(slope_y, mean_y, e / one));
    }
    store(at(seeds.value) + level, seeds.level.row(y) + x);
    store(slope_x, seeds.slope_x.row(y) + x);
    store(slope_y, seeds.slope_y.row(y) + x);
    store(agreeing / alike, seeds.support.row(y) + x);
    store(alike_known / alike, seeds.coverage.row(y) + x);
  }
}

CellValues agree_in_cell_in(std::span<const Proposal> proposals,
                            const std::array<CellValues, 3>& colours, const Agreement& agreement) {
  static constexpr CellValues kAcross{0, 1, 2, 3, 0, 1, 2, 3, 0, 1, 2, 3, 0, 1, 2, 3};
  static constexpr CellValues kDown{0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 2, 2, 3, 3, 3, 3};
  const float base = proposals.front().level;  // Sums of differences keep more digits.
  CellValues result;
  for (std::size_t i = 0; i < result.size(); i += kLanes) {
    const Likeness likeness(agreement,
                            {load(&colours[0][i]), load(&colours[1][i]), load(&colours[2][i])});
    Ballot ballot;
    for (const Proposal& plane : proposals) {
      ballot.add(MulAdd(splat(plane.slope_x), load(&kAcross[i]),
                        MulAdd(splat(plane.slope_y), load(&kDown[i]), splat(plane.level - base))),
                 splat(plane.weight) * likeness({splat(plane.colour[0]), splat(plane.colour[1]),
                                                 splat(plane.colour[2])}));
    }
    store(splat(base) + ballot.consensus(agreement), &result[i]);
  }
  return result;
}

void agree_along_row_in(const Neighbours& neighbours, const Agreement& agreement,
                        const float* slope_x, const float* slope_y, int y, float* result) {
  // The least weight of a pixel itself; a neighbour has at most 1.
  constexpr float kOwnVote = 0.5F;
  const int width = neighbours.depth.grid().size.width;
  for (int x = 0; x < width; x += kLanes) {
    const Floats own = load(neighbours.depth.row(y) + x);
    if (neighbours.only != nullptr && lane_sum(load(neighbours.only->row(y) + x)) == 0) {
      store_first(own, result + x, width - x);
      continue;
    }
    const Floats across = load(slope_x + x), down = load(slope_y + x);
    const Likeness likeness(agreement, colours_at(neighbours.guide, x, y));
    Ballot ballot;
    for (const Offset& offset : neighbours.offsets) {
      const int column = x + offset.dx, row = y + offset.dy;
      const Floats rise = load(neighbours.depth.row(row) + column) - own;
      ballot.add(NegMulAdd(across, splat(static_cast<float>(offset.dx)),
                           NegMulAdd(down, splat(static_cast<float>(offset.dy)), rise)),
                 load(neighbours.trust.row(row) + column) *
                     likeness(colours_at(neighbours.guide, column, row)));
    }
    ballot.add(splat(0), MulAdd(ballot.total, splat(neighbours.own_share), splat(kOwnVote)) *
                             load(neighbours.trust.row(y) + x));
    store_first(own + ballot.consensus(agreement), result + x, width - x);
  }
}

}  // namespace rgif::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace rgif::kernels {

HWY_EXPORT(fit_seed_planes_in);
HWY_EXPORT(agree_in_cell_in);
HWY_EXPORT(agree_along_row_in);

void fit_seed_planes(Seeds& seeds, const Agreement& agreement, int stride, float steepest, int y) {
  HWY_DYNAMIC_DISPATCH(fit_seed_planes_in)(seeds, agreement, stride, steepest, y);
}

CellValues agree_in_cell(std::span<const Proposal> proposals,
                         const std::array<CellValues, 3>& colours, const Agreement& agreement) {
  return HWY_DYNAMIC_DISPATCH(agree_in_cell_in)(proposals, colours, agreement);
}

void agree_along_row(const Neighbours& neighbours, const Agreement& agreement, const float* slope_x,
                     const float* slope_y, int y, float* result) {
  HWY_DYNAMIC_DISPATCH(agree_along_row_in)(neighbours, agreement, slope_x, slope_y, y, result);
}

}  // namespace rgif::kernels
#endif
