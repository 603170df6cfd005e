#include "core/base/tiling.hpp"

#include <algorithm>

#include "core/base/memory.hpp"

namespace rgif {

std::vector<Tile> plan_tiles(cv::Size size, const Footprint& footprint, std::size_t memory_limit) {
  constexpr int kShortestCut = 64;  // Below this, a tile is mostly margin and padding.
  const ImageShape shape{size, footprint.target_channels, footprint.guide_channels};
  const double spare = spare_bytes(shape, memory_limit);
  const int overlap = footprint.overlap;

  // Cut the longer side until a tile fits, or would be mostly overlap.
  int columns = 1;
  int rows = 1;
  while (true) {
    const int width = (size.width + columns - 1) / columns;
    const int height = (size.height + rows - 1) / rows;
    const cv::Size outer(std::min(size.width, width + 2 * overlap),
                         std::min(size.height, height + 2 * overlap));
    const double needed = footprint.tile_bytes(outer);
    if (needed <= spare) break;
    if (std::max(width, height) <= std::max(2 * overlap, kShortestCut))
      require_memory("even in tiles, the filter", shape, needed, memory_limit,
                     "use a smaller image or radius");
    ++(width > height ? columns : rows);
  }

  const auto corner = [&](long column, long row) {
    return cv::Point(static_cast<int>(size.width * column / columns),
                     static_cast<int>(size.height * row / rows));
  };
  const cv::Point around(overlap, overlap);
  std::vector<Tile> tiles;
  for (int row = 0; row < rows; ++row) {
    for (int column = 0; column < columns; ++column) {
      const cv::Rect inner(corner(column, row), corner(column + 1, row + 1));
      tiles.push_back(
          {cv::Rect(inner.tl() - around, inner.br() + around) & cv::Rect({}, size), inner});
    }
  }
  return tiles;
}

}  // namespace rgif
