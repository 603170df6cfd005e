#include "core/kernels/groups.hpp"

#include <algorithm>
#include <array>
#include <cfloat>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/kernels/groups.cpp"
#include <hwy/foreach_target.h>

#include "core/kernels/cell-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace rgif::kernels::HWY_NAMESPACE {

using CellIntTag = hn::RebindToSigned<CellTag>;
using CellByteTag = hn::Rebind<std::uint8_t, CellTag>;
using CellInts = hn::Vec<CellIntTag>;
using Features = std::vector<StencilSystem::Feature>;
constexpr int kCellPixels = kCell * kCell;
using CellImage = std::array<float, kCellPixels>;

HWY_INLINE CellInts int_splat(int value) { return hn::Set(CellIntTag(), value); }
HWY_INLINE CellInts load_labels(const std::uint8_t* labels) {
  return PromoteTo(CellIntTag(), hn::LoadU(CellByteTag(), labels));
}

/// Each pixel's column in the cell, its row, and 1.
constexpr std::array<CellImage, 3> kRamps = [] {
  std::array<CellImage, 3> ramps{};
  for (int y = 0; y < kCell; ++y) {
    for (int x = 0; x < kCell; ++x) {
      ramps[0][y * kCell + x] = static_cast<float>(x);
      ramps[1][y * kCell + x] = static_cast<float>(y);
      ramps[2][y * kCell + x] = 1;
    }
  }
  return ramps;
}();

/// For each seed, the squared distances by position. A pixel's step counts as a fifth of a
/// feature's unit, as it does in a window of the paper's size.
constexpr std::array<CellImage, kCellPixels> kSpatialDistances = [] {
  std::array<CellImage, kCellPixels> distances{};
  for (int seed = 0; seed < kCellPixels; ++seed) {
    for (int i = 0; i < kCellPixels; ++i) {
      const float across = kRamps[0][i] - kRamps[0][seed];
      const float down = kRamps[1][i] - kRamps[1][seed];
      distances[seed][i] = (across * across + down * down) / 25;
    }
  }
  return distances;
}();

/// The grouping of one cell at a time.
class CellGrouper {
 public:
  /// `cell` is cut at the image's border.
  HWY_INLINE void start(const Features& features, const cv::Rect& cell) {
    cell_ = cell;
    seed_ = 0;
    for (int i = 0; i < kCellPixels; i += kCellLanes) {
      const auto inside =
          And(cell_load(&kRamps[0][i]) < cell_splat(static_cast<float>(cell.width)),
              cell_load(&kRamps[1][i]) < cell_splat(static_cast<float>(cell.height)));
      cell_store(IfThenElseZero(inside, cell_splat(FLT_MAX)), &nearest_[i]);
      cell_store(IfThenZeroElse(inside, cell_splat(kGroups)), &labels_[i]);
    }
    values_.resize(features.size());
    for (std::size_t f = 0; f < features.size(); ++f) {
      const float* corner = features[f].plane->row(cell.y) + cell.x;
      const std::ptrdiff_t stride = features[f].plane->grid().stride();
      const CellFloats scale = cell_splat(features[f].scale);
      const CellFloats origin = cell_splat(*corner);
      float* values = values_[f].data();
      for (int i = 0; i < kCellPixels; i += kCellLanes) {
        const float* pixels = corner + std::min(i / kCell, cell.height - 1) * stride + i % kCell;
        cell_store((cell_load(pixels) - origin) * scale, values + i);
      }
    }
  }

  /// Gives the present seed the pixels that are nearest to it, and finds the next.
  HWY_INLINE void claim(int group) {
    std::array<CellFloats, kCellPixels / kCellLanes> distances;
    HWY_UNROLL(8)
    for (int i = 0; i < kCellPixels; i += kCellLanes)
      distances[i / kCellLanes] = cell_load(&kSpatialDistances[seed_][i]);
    for (const CellImage& values : values_) {
      const CellFloats centre = cell_splat(values[seed_]);
      HWY_UNROLL(8)
      for (int i = 0; i < kCellPixels; i += kCellLanes) {
        const CellFloats step = centre - cell_load(&values[i]);
        distances[i / kCellLanes] = MulAdd(step, step, distances[i / kCellLanes]);
      }
    }
    // Positive floats are in the order of their bits, whose lowest can carry the pixel's number.
    CellInts farthest = int_splat(0);
    const CellFloats label = cell_splat(static_cast<float>(group));
    HWY_UNROLL(8)
    for (int i = 0; i < kCellPixels; i += kCellLanes) {
      const CellFloats before = cell_load(&nearest_[i]);
      const CellFloats now = Min(distances[i / kCellLanes], before);
      cell_store(now, &nearest_[i]);
      cell_store(Max(IfThenElseZero(now < before, label), cell_load(&labels_[i])), &labels_[i]);
      farthest = Max(farthest, OrAnd(hn::Iota(CellIntTag(), i), BitCast(CellIntTag(), now),
                                     int_splat(-kCellPixels)));
    }
    const int key = hn::GetLane(hn::MaxOfLanes(CellIntTag(), farthest));
    seed_ = key < kCellPixels ? 0 : key % kCellPixels;  // A cut cell may run out of pixels.
  }

  HWY_INLINE void write_labels(Groups& groups) const {
    std::uint8_t* corner = groups.row(cell_.y) + cell_.x;
    const std::ptrdiff_t stride = groups.grid().stride();
    for (int i = 0, end = cell_.height * kCell; i < end; i += kCellLanes) {
      hn::StoreU(DemoteTo(CellByteTag(), ConvertTo(CellIntTag(), cell_load(&labels_[i]))),
                 CellByteTag(), corner + i / kCell * stride + i % kCell);
    }
  }

  HWY_INLINE void write_traits(const Features& features, float* traits) const {
    std::array<CellImage, kGroups> members;
    for (int group = 0; group < kGroups; ++group) {
      const CellFloats label = cell_splat(static_cast<float>(group));
      for (int i = 0; i < kCellPixels; i += kCellLanes)
        cell_store(IfThenElseZero(cell_load(&labels_[i]) == label, cell_splat(1)),
                   &members[group][i]);
    }
    const auto sum_into = [&](std::size_t trait, const CellImage& values) HWY_ATTR RGIF_INLINE {
      GroupSums sums;
      for (int i = 0; i < kCellPixels; i += kCellLanes) {
        HWY_UNROLL(8)
        for (int group = 0; group < kGroups; ++group)
          sums.parts[group] =
              MulAdd(cell_load(&values[i]), cell_load(&members[group][i]), sums.parts[group]);
      }
      sums.store_totals(traits + trait * kGroups);
    };
    CellImage squares{};
    for (std::size_t f = 0; f < values_.size(); ++f) {
      sum_into(kMeanFeatures + f, values_[f]);
      for (int i = 0; i < kCellPixels; i += kCellLanes)
        cell_store(
            MulAdd(cell_load(&values_[f][i]), cell_load(&values_[f][i]), cell_load(&squares[i])),
            &squares[i]);
    }
    sum_into(kSpread, squares);
    sum_into(kMeanX, kRamps[0]);
    sum_into(kMeanY, kRamps[1]);
    sum_into(kCount, kRamps[2]);
    sums_to_means(features, traits);
  }

 private:
  HWY_INLINE void sums_to_means(const Features& features, float* traits) const {
    for (int i = 0; i < kGroups; i += kCellLanes) {
      const auto at = [&](std::size_t trait) { return traits + trait * kGroups + i; };
      const CellFloats share = cell_splat(1) / Max(cell_load(at(kCount)), cell_splat(1));
      for (const Trait trait : {kMeanX, kMeanY})
        cell_store(cell_load(at(trait)) * share, at(trait));
      CellFloats spread = cell_load(at(kSpread)) * share;
      for (std::size_t f = 0; f < features.size(); ++f) {
        const CellFloats mean = cell_load(at(kMeanFeatures + f)) * share;
        spread = NegMulAdd(mean, mean, spread);
        const float origin = features[f].scale * features[f].plane->row(cell_.y)[cell_.x];
        cell_store(mean + cell_splat(origin), at(kMeanFeatures + f));
      }
      cell_store(Max(spread, cell_splat(0)), at(kSpread));
    }
  }

  alignas(64) CellImage nearest_{};  ///< Squared distance to a seed; 0 outside the image.
  alignas(64) CellImage labels_{};
  /// Scaled, and less the corner's, which keeps the digits of their variance.
  std::vector<CellImage> values_;
  cv::Rect cell_;
  int seed_ = 0;
};

void find_groups_in(const Features& features, int top, Groups& groups, float* traits) {
  // Each seed waits for the one before it, so several cells take turns.
  constexpr int kTogether = 4;
  const auto [width, height] = groups.grid().size;
  std::array<CellGrouper, kTogether> cells;
  for (int x = 0; x < width; x += kTogether * kCell) {
    const int count = std::min(kTogether, (width - x + kCell - 1) / kCell);
    for (int n = 0, left = x; n < count; ++n, left += kCell)
      cells[n].start(features,
                     {left, top, std::min(kCell, width - left), std::min(kCell, height - top)});
    for (int group = 0; group < kGroups; ++group) {
      for (int n = 0; n < count; ++n) cells[n].claim(group);
    }
    for (int n = 0; n < count; ++n, traits += (kMeanFeatures + features.size()) * kGroups) {
      cells[n].write_labels(groups);
      cells[n].write_traits(features, traits);
    }
  }
}

void sum_groups_in(const Groups& groups, const Plane& plane, int top, float* sums) {
  const Grid grid = plane.grid();
  const std::ptrdiff_t stride = grid.stride();
  const std::ptrdiff_t end = std::min(kCell, grid.size.height - top) * stride;
  const std::uint8_t* labels = groups.row(top);
  const float* values = plane.row(top);
  for (int x = 0; x < grid.size.width; x += kCell, sums += kGroups) {
    GroupSums cell;
    for (std::ptrdiff_t row = x; row < x + end; row += stride) {
      for (int i = 0; i < kCell; i += kCellLanes) {
        const CellInts own = load_labels(labels + row + i);
        const CellFloats value = cell_load(values + row + i);
        HWY_UNROLL(8)
        for (int group = 0; group < kGroups; ++group)
          cell.parts[group] +=
              IfThenElseZero(RebindMask(CellTag(), own == int_splat(group)), value);
      }
    }
    cell.store_totals(sums);
  }
}

void add_group_values_in(int width, const std::uint8_t* labels, const float* values, float* row) {
  int x = 0;
  if constexpr (kCellLanes == kGroups) {
    for (; x + kCell <= width; x += kCell) {
      const auto lanes = hn::IndicesFromVec(CellTag(), load_labels(labels + x));
      cell_store(cell_load(row + x) + TableLookupLanes(cell_load(values + x), lanes), row + x);
    }
  }
  for (; x < width; ++x) row[x] += values[x / kCell * kGroups + labels[x]];
}

}  // namespace rgif::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace rgif::kernels {

HWY_EXPORT(find_groups_in);
HWY_EXPORT(sum_groups_in);
HWY_EXPORT(add_group_values_in);

void find_groups(const std::vector<StencilSystem::Feature>& features, int top, Groups& groups,
                 float* traits) {
  HWY_DYNAMIC_DISPATCH(find_groups_in)(features, top, groups, traits);
}

void sum_groups(const Groups& groups, const Plane& plane, int top, float* sums) {
  HWY_DYNAMIC_DISPATCH(sum_groups_in)(groups, plane, top, sums);
}

void add_group_values(const Groups& groups, const float* values, int y, Plane& plane) {
  HWY_DYNAMIC_DISPATCH(add_group_values_in)
  (plane.grid().size.width, groups.row(y), values, plane.row(y));
}

}  // namespace rgif::kernels
#endif
