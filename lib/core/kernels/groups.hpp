#pragma once

#include <cstdint>
#include <vector>

#include "rgif/plane.hpp"
#include "rgif/stencil_system.hpp"

namespace rgif::kernels {

/// The image is cut into square cells, and each cell's pixels into `kGroups` groups. A row of cells
/// is a strip.
inline constexpr int kCell = 8;
inline constexpr int kGroups = 8;

/// Each pixel's group within its cell, with the stride of a `Plane`. The padding holds `kGroups`.
class Groups {
 public:
  explicit Groups(const Grid& grid)
      : grid_(grid), labels_(grid.size.height * grid.stride(), kGroups) {}

  [[nodiscard]] const Grid& grid() const { return grid_; }
  [[nodiscard]] std::uint8_t* row(int y) { return &labels_[y * grid_.stride()]; }
  [[nodiscard]] const std::uint8_t* row(int y) const { return &labels_[y * grid_.stride()]; }

 private:
  Grid grid_;
  std::vector<std::uint8_t> labels_;
};

/// What is kept of a cell: these runs of `kGroups` values, and then one of each feature's mean.
enum Trait : std::uint8_t {
  kCount,   ///< Of pixels.
  kSpread,  ///< The features' variances, summed.
  kMeanX,   ///< From the cell's corner.
  kMeanY,
  kMeanFeatures,
};

/// Groups the strip that starts at row `top`, and writes its cells' traits. Each pixel joins the
/// nearest of its cell's seeds, by position and features, and each seed is the pixel farthest from
/// the seeds before it. So a flat cell falls into compact parts, and any other along its edges.
void find_groups(const std::vector<StencilSystem::Feature>& features, int top, Groups& groups,
                 float* traits);

/// Restriction: the sums of `plane` over the groups of that strip, `kGroups` for each cell.
void sum_groups(const Groups& groups, const Plane& plane, int top, float* sums);

/// Prolongation: adds to each pixel of row `y` the value of its group.
void add_group_values(const Groups& groups, const float* values, int y, Plane& plane);

}  // namespace rgif::kernels
