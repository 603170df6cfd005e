#include "rgif/tiling.hpp"

#include "rgif/error.hpp"
#include "rgif/runtime.hpp"

namespace rgif {

std::vector<Tile> plan_tiles(cv::Size size, const Footprint& footprint, std::size_t memory_limit) {
  constexpr double kProgramBytes = 130e6;  // Code, libraries and stacks.
  const double resident = kProgramBytes + size.area() * (8 + 24.0 * footprint.target_channels +
                                                         6.0 * footprint.guide_channels);
  const auto limit = static_cast<double>(memory_limit != 0 ? memory_limit : machine_memory());
  const int overlap = footprint.overlap;

  // Cut the longer side until a tile fits, or would be mostly overlap.
  int columns = 1;
  int rows = 1;
  while (true) {
    const int width = (size.width + columns - 1) / columns;
    const int height = (size.height + rows - 1) / rows;
    const double pixels = 1.0 * std::min(size.width, width + 2 * overlap) *
                          std::min(size.height, height + 2 * overlap);
    const double needed = resident + pixels * footprint.bytes_per_tile_pixel;
    if (needed <= limit) break;
    if (std::max(width, height) <= std::max(2 * overlap, 64)) {
      throw MemoryError(
          fmt::format("{} x {} pixels need at least {}, and the memory limit is {}; raise the "
                      "limit, or use a smaller image or radius",
                      size.width, size.height, format_bytes(needed), format_bytes(limit)),
          needed);
    }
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
