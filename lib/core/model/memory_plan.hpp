#pragma once

#include <cstdint>
#include <vector>

#include "core/base/memory.hpp"
#include "core/base/tiling.hpp"
#include "rgif/options.hpp"

namespace rgif {

/// How RGIF keeps within its memory limit. Its first resort is to store only part of the matrix and
/// to recompute the rest in each product, which changes no bit of the result. Tiles are the last.
struct MemoryPlan {
  std::vector<Tile> tiles;
  std::size_t max_weight_bytes = SIZE_MAX;
};

/// Depends on its arguments alone. Throws `MemoryError` if nothing fits.
MemoryPlan plan_memory(const ImageShape& shape, const Options& options);

}  // namespace rgif
