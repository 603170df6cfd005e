#include "core/kernels/group_graph.hpp"

#include <hwy/cache_control.h>

#include <array>

#include "core/kernels/taps.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/kernels/group_graph.cpp"
#include <hwy/foreach_target.h>

#include "core/kernels/cell-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace rgif::kernels::HWY_NAMESPACE {

using Link = std::array<float, std::size_t{kGroups} * kGroups>;

/// The two factors of a link's weights: the power of 2, and the pairs of pixels.
HWY_INLINE void compare_groups(const float* own, const float* other, int features, cv::Point offset,
                               float spatial_rate, Link& exponents, Link& pairs) {
  for (int i = 0; i < kGroups; i += kCellLanes) {
    const auto mine = [&](int trait)
                          HWY_ATTR RGIF_INLINE { return cell_load(own + trait * kGroups + i); };
    const auto theirs = [&](int trait, int group) HWY_ATTR RGIF_INLINE {
      return cell_splat(other[trait * kGroups + group]);
    };
    GroupSums distances;
    for (int trait = kMeanFeatures; trait < kMeanFeatures + features; ++trait) {
      HWY_UNROLL(8)
      for (int group = 0; group < kGroups; ++group) {
        const CellFloats step = mine(trait) - theirs(trait, group);
        distances.parts[group] = MulAdd(step, step, distances.parts[group]);
      }
    }
    const CellFloats x = mine(kMeanX) - cell_splat(static_cast<float>(kCell * offset.x));
    const CellFloats y = mine(kMeanY) - cell_splat(static_cast<float>(kCell * offset.y));
    HWY_UNROLL(8)
    for (int group = 0; group < kGroups; ++group) {
      const CellFloats across = x - theirs(kMeanX, group);
      const CellFloats down = y - theirs(kMeanY, group);
      const CellFloats width = cell_splat(1) + (mine(kSpread) + theirs(kSpread, group));
      cell_store(MulSub(MulAdd(across, across, down * down), cell_splat(-spatial_rate),
                        distances.parts[group] / width),
                 &exponents[group * kGroups + i]);
      cell_store(mine(kCount) * theirs(kCount, group), &pairs[group * kGroups + i]);
    }
  }
}

void weigh_groups_in(const CellGrid& grid, int strip, const float* traits, int features,
                     float spatial_rate, std::uint32_t* weights) {
  const std::ptrdiff_t per_cell = std::ptrdiff_t{kMeanFeatures + features} * kGroups;
  traits += grid.first_of(strip) * per_cell;
  weights += grid.first_of(strip) * std::ssize(grid.forward) * kWordsPerLink;
  alignas(64) Link exponents;
  alignas(64) Link pairs;
  for (int cell = 0; cell < grid.size.width; ++cell, traits += per_cell) {
    for (const cv::Point offset : grid.forward) {
      compare_groups(traits, traits + grid.shift(offset) * per_cell, features, offset, spatial_rate,
                     exponents, pairs);
      if (offset == cv::Point()) {
        for (int group = 0; group < kGroups; ++group) pairs[group * kGroups + group] = 0;
      }
      for (int i = 0; i < kWordsPerLink; i += kLanes) {
        Batch<2> halves{load(&exponents[i]), load(&exponents[kWordsPerLink + i])};
        pow2_each(halves);
        store_packed(halves[0] * load(&pairs[i]), halves[1] * load(&pairs[kWordsPerLink + i]),
                     weights + i);
      }
      weights += kWordsPerLink;
    }
  }
}

/// The weights from a cell's groups, from the `i`th on, to one group of its neighbour.
HWY_INLINE CellFloats link_column(const std::uint32_t* link, int group, int i) {
  return load_packed(CellTag(), link + group % (kGroups / 2) * kGroups + i, group >= kGroups / 2);
}

void multiply_groups_in(const CellGrid& grid, int strip, const std::uint32_t* weights,
                        const float* x, float* product) {
  const std::ptrdiff_t links = std::ssize(grid.forward);
  std::vector<std::ptrdiff_t> shifts(links);
  for (std::ptrdiff_t n = 0; n < links; ++n) shifts[n] = grid.shift(grid.forward[n]);
  const std::ptrdiff_t first = grid.first_of(strip);
  for (std::ptrdiff_t cell = first, end = first + grid.size.width; cell < end;
       ++cell, product += kGroups) {
    // The links that lead here are stored with the cells before, and are read transposed.
    GroupSums backward;
    for (std::ptrdiff_t n = 1; n < links; ++n) {
      const std::uint32_t* link = weights + ((cell - shifts[n]) * links + n) * kWordsPerLink;
      for (int i = 0; i < kGroups; i += kCellLanes) {
        const CellFloats values = cell_load(x + (cell - shifts[n]) * kGroups + i);
        HWY_UNROLL(8)
        for (int group = 0; group < kGroups; ++group)
          backward.parts[group] =
              MulAdd(link_column(link, group, i), values, backward.parts[group]);
      }
    }
    backward.store_totals(product);
    for (int i = 0; i < kGroups; i += kCellLanes) {
      GroupSums forward;
      for (std::ptrdiff_t n = 0; n < links; ++n) {
        const std::uint32_t* link = weights + (cell * links + n) * kWordsPerLink;
        hwy::Prefetch(link + kPrefetchWords);
        hwy::Prefetch(link + kPrefetchWords + kBlock);
        const float* values = x + (cell + shifts[n]) * kGroups;
        HWY_UNROLL(8)
        for (int group = 0; group < kGroups; ++group)
          forward.parts[group] =
              MulAdd(link_column(link, group, i), cell_splat(values[group]), forward.parts[group]);
      }
      const auto& parts = forward.parts;
      const CellFloats sum = ((parts[0] + parts[1]) + (parts[2] + parts[3])) +
                             ((parts[4] + parts[5]) + (parts[6] + parts[7]));
      cell_store(cell_load(product + i) + sum, product + i);
    }
  }
}

}  // namespace rgif::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace rgif::kernels {

HWY_EXPORT(weigh_groups_in);
HWY_EXPORT(multiply_groups_in);

void weigh_groups(const CellGrid& grid, int strip, const float* traits, int features,
                  float spatial_rate, std::uint32_t* weights) {
  HWY_DYNAMIC_DISPATCH(weigh_groups_in)(grid, strip, traits, features, spatial_rate, weights);
}

void multiply_groups(const CellGrid& grid, int strip, const std::uint32_t* weights, const float* x,
                     float* product) {
  HWY_DYNAMIC_DISPATCH(multiply_groups_in)(grid, strip, weights, x, product);
}

}  // namespace rgif::kernels
#endif
