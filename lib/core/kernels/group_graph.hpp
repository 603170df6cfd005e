#pragma once

#include <cstddef>
#include <cstdint>
#include <opencv2/core.hpp>
#include <vector>

#include "core/kernels/groups.hpp"

/// The symmetric matrix W of edge weights between groups of pixels.
namespace rgif::kernels {

/// Cells lie row by row, within a margin of empty ones as wide as they reach.
struct CellGrid {
  /// For pixels that touch those within `pixel_reach`.
  CellGrid(cv::Size pixels, int pixel_reach)
      : size((pixels.width + kCell - 1) / kCell, (pixels.height + kCell - 1) / kCell),
        reach((pixel_reach + kCell - 1) / kCell) {
    for (int dy = 0; dy <= reach; ++dy) {
      for (int dx = dy == 0 ? 0 : -reach; dx <= reach; ++dx) forward.emplace_back(dx, dy);
    }
  }

  [[nodiscard]] std::ptrdiff_t shift(cv::Point offset) const {
    return std::ptrdiff_t{offset.y} * (size.width + reach) + offset.x;
  }
  [[nodiscard]] std::ptrdiff_t first_of(int strip) const { return shift({reach, strip + reach}); }
  /// With the margin.
  [[nodiscard]] std::size_t cells() const { return first_of(size.height + reach); }

  cv::Size size;
  int reach;
  std::vector<cv::Point> forward;  ///< The cell itself, and one of each pair of its neighbours.
};

/// The weights from a cell's groups to those of one `forward` neighbour, as bfloat16: a run of
/// words for each of the neighbour's first four groups, with its last four in the high halves.
inline constexpr int kWordsPerLink = kGroups * kGroups / 2;

/// Estimates the weights of a strip's cells from the `traits` of all cells, with that many
/// features:
///
///     count count' 2^-(spatial_rate |position - position'|^2 + |mean - mean'|^2 / (1 + spread +
///     spread'))
///
/// A group's spread widens the features' Gaussian, as in a convolution. It has no weight to itself.
void weigh_groups(const CellGrid& grid, int strip, const float* traits, int features,
                  float spatial_rate, std::uint32_t* weights);

/// Sets `product` to one strip of W x. The weights and `x` are those of all cells.
void multiply_groups(const CellGrid& grid, int strip, const std::uint32_t* weights, const float* x,
                     float* product);

}  // namespace rgif::kernels
