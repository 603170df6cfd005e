#pragma once

#include <array>

#include "rgif/plane.hpp"

/// BM3D's inner loops.
namespace rgif::baselines::bm3d_kernels {

inline constexpr int kSide = 8;
inline constexpr int kSearch = 19;  ///< How far to look for like blocks, as in the paper.
using Block = cv::Matx<float, kSide, kSide>;

/// left * block * right
Block triple_product(const Block& left, const Block& block, const Block& right);

/// The 2 kSearch + 1 candidates of a row, rounded up to whole vectors.
using RowDistances = std::array<float, std::size_t{3} * kBlock>;
/// The squared distances from the block at `corner` to those in row `y`, from `kSearch` to its
/// left. The image's margin must be twice that.
RowDistances block_distances(const Plane& image, cv::Point corner, int y);

}  // namespace rgif::baselines::bm3d_kernels
