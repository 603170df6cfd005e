#pragma once

#include <array>
#include <cstddef>
#include <span>

#include "rgif/plane.hpp"
#include "rgif/window.hpp"

/// Depths proposed by planes nearby, and the one that most of them agree on. A proposal weighs
/// (1 + c)^-2, with c the squared distance of the two colours over `Agreement::colour` squared.
namespace rgif::kernels {

/// A squared difference in chroma counts this many times one in luma, which shading changes too.
inline constexpr float kChromaWeight = 4;

/// The consensus is the weighted mean of the proposals near their weighted quantile.
struct Agreement {
  float colour;     ///< In levels of luma; one of chroma counts for two.
  float tolerance;  ///< Depths within this are on one surface.
  float quantile = 0.5F;
};

/// One sample for each cell of a coarse grid, and the plane through it.
struct Seeds {
  Plane known;  ///< 1 if the cell has a sample, 0 in a hole, and -1 outside the image.
  Plane x;      ///< The sample's place, or the cell's centre in a hole.
  Plane y;
  Planes colours;  ///< At that place.
  Plane value;
  Plane level;  ///< Of the plane, at that place.
  Plane slope_x;
  Plane slope_y;
  /// Of the cells around that look like this one, the share that lies on its plane, and the share
  /// that has samples at all.
  Plane support;
  Plane coverage;
};
inline constexpr int kSeedReach = 3;  ///< A plane rests on the cells within so many strides.

/// Fits the planes of row `y` by reweighted least squares, each to the seeds on its own surface.
/// `steepest` is the greatest slope that the first pass takes for no jump.
void fit_seed_planes(Seeds& seeds, const Agreement& agreement, int stride, float steepest, int y);

inline constexpr int kMaxProposals = 48;  ///< For one pixel, besides its own value.

/// A seed's plane, as it is offered to the pixels of a hole.
struct Proposal {
  float level;  ///< At the first of those pixels.
  float slope_x;
  float slope_y;
  float weight;
  std::array<float, 3> colour;
};

inline constexpr int kCellSide = 4;  ///< Samples; a cell has one seed.
using CellValues = std::array<float, std::size_t{kCellSide} * kCellSide>;

/// The consensus at each pixel of a cell, row by row.
CellValues agree_in_cell(std::span<const Proposal> proposals,
                         const std::array<CellValues, 3>& colours, const Agreement& agreement);

/// Each neighbour proposes its own depth, carried along the slopes. All planes share one grid.
struct Neighbours {
  const Window& offsets;
  const Plane& depth;
  const Plane& trust;  ///< 0 outside the image.
  const Planes& guide;
  const Plane* only;  ///< If given, blocks where it is 0 throughout are left as they are.
  float own_share;    ///< A pixel's own weight, over that of all others.
};

/// The consensus at each pixel of row `y`, whose slopes are given.
void agree_along_row(const Neighbours& neighbours, const Agreement& agreement, const float* slope_x,
                     const float* slope_y, int y, float* result);

}  // namespace rgif::kernels
