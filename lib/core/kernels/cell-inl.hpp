// Vectors that lie within one row of a cell, or hold values of its groups. Highway includes this
// file once for each instruction set.
#if defined(RGIF_CELL_INL_HPP) == defined(HWY_TARGET_TOGGLE)
#ifdef RGIF_CELL_INL_HPP
#undef RGIF_CELL_INL_HPP
#else
#define RGIF_CELL_INL_HPP
#endif

#include <array>

#include "core/kernels/groups.hpp"
#include "core/kernels/simd-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace rgif::kernels::HWY_NAMESPACE {

static_assert(kCell == 8 && kGroups == 8, "one vector type serves both");

using CellTag = hn::CappedTag<float, kCell>;
using CellFloats = hn::Vec<CellTag>;
constexpr int kCellLanes = static_cast<int>(hn::MaxLanes(CellTag()));

HWY_INLINE CellFloats cell_splat(float value) { return hn::Set(CellTag(), value); }
HWY_INLINE CellFloats cell_load(const float* from) { return hn::LoadU(CellTag(), from); }
HWY_INLINE void cell_store(CellFloats value, float* to) { hn::StoreU(value, CellTag(), to); }

/// A partial sum for each group.
struct GroupSums {
  HWY_INLINE GroupSums() {
    for (CellFloats& part : parts) part = cell_splat(0);
  }

  /// Writes the sum of each part's lanes. Transposing as it adds takes a third of the shuffles.
  HWY_INLINE void store_totals(float* to) const { store_totals(CellTag(), to); }

  std::array<CellFloats, kGroups> parts;

 private:
  template <class Tag>
  HWY_INLINE void store_totals([[maybe_unused]] Tag tag, float* to) const {
#if HWY_TARGET == HWY_SCALAR
    for (int group = 0; group < kGroups; ++group) to[group] = hn::GetLane(parts[group]);
#else
    const auto fold = [&](CellFloats a, CellFloats b) HWY_ATTR RGIF_INLINE {
      return InterleaveLower(tag, a, b) + InterleaveUpper(tag, a, b);
    };
    const CellFloats low = fold(fold(parts[0], parts[2]), fold(parts[1], parts[3]));
    const CellFloats high = fold(fold(parts[4], parts[6]), fold(parts[5], parts[7]));
    if constexpr (hn::MaxLanes(Tag()) == kGroups) {
      cell_store(ConcatLowerLower(tag, high, low) + ConcatUpperUpper(tag, high, low), to);
    } else {
      cell_store(low, to);
      cell_store(high, to + kCellLanes);
    }
#endif
  }
};

}  // namespace rgif::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
