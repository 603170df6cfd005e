#pragma once

#include <functional>
#include <opencv2/core.hpp>
#include <vector>

namespace rgif {

/// A region to filter, and the part of it that is kept.
struct Tile {
  cv::Rect outer;
  cv::Rect inner;

  [[nodiscard]] cv::Rect inner_in_outer() const { return inner - outer.tl(); }
};

/// What a filter holds in memory.
struct Footprint {
  int target_channels = 1;  ///< Whole-image copies of these two stay in memory throughout.
  int guide_channels = 3;
  int overlap = 0;  ///< How far a pixel's influence reaches.
  /// The bytes for a tile of a size.
  std::function<double(cv::Size)> tile_bytes;
};

/// The fewest tiles that keep the process within `memory_limit` bytes (0: the machine's).
/// It depends on its arguments alone, so a limit gives the same result everywhere.
/// Throws `MemoryError` if no tiling fits.
std::vector<Tile> plan_tiles(cv::Size size, const Footprint& footprint, std::size_t memory_limit);

}  // namespace rgif
