#include "core/model/memory_plan.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "core/kernels/stencil_product.hpp"
#include "core/model/model.hpp"
#include "core/model/solver_choice.hpp"
#include "core/solvers/coarse_level.hpp"
#include "core/solvers/preconditioner_choice.hpp"
#include "core/solvers/sweep.hpp"
#include "rgif/linear_solver.hpp"

namespace rgif {
namespace {

Grid grid_for(cv::Size size, const Options& options) {
  return {size, std::max(options.r_d, options.r_s)};
}

/// All that a tile takes with the pcg solver, but the matrix's weights.
double bytes_beside_weights(cv::Size tile, const ImageShape& shape, const Options& options) {
  constexpr int kOwnPlanes = 8;  // Mass, degree, confidence, correction, CG's three, a spare.
  constexpr int kPlanesPerChannel = 3;  // Target, estimate and residual.
  constexpr int kBandwidthPlanes = 6;
  constexpr int kSecondProductPlanes = 2;
  const int together = options.share_weights ? shape.target_channels : 1;
  const int planes = kOwnPlanes + shape.guide_channels + kPlanesPerChannel * together +
                     (options.adapt ? kBandwidthPlanes : 0);
  const Grid grid = grid_for(tile, options);
  // The solver holds one preconditioner at a time.
  const double preconditioner =
      std::max(options.r_s == kernels::kPaperRadius ? kSecondProductPlanes * plane_bytes(grid) : 0,
               may_be_multilevel(solver_options_of(options))
                   ? CoarseLevel::bytes(grid, options.r_s, shape.guide_channels + together)
                   : 0);
  // The channels' results, apart and merged.
  return planes * plane_bytes(grid) + preconditioner + 2 * image_bytes(tile, shape.target_channels);
}

}  // namespace

MemoryPlan plan_memory(const ImageShape& shape, const Options& options) {
  const Window neighbours = smoothness_neighbours(options);
  const auto weight_bytes = [&](cv::Size size) {
    return stencil_bytes(grid_for(size, options), neighbours.size());
  };
  const auto tile_bytes = [&](cv::Size tile) {
    return bytes_beside_weights(tile, shape, options) + weight_bytes(tile);
  };
  const cv::Rect image({}, shape.size);
  const std::vector<Tile> whole{{image, image}};
  if (options.solver.custom) {
    require_memory("the matrix for a custom solver", shape, tile_bytes(shape.size),
                   options.memory_limit, "use the pcg solver, a smaller image or a smaller radius");
    return {whole};
  }
  if (options.solver.type != Solver::kPcg) {
    require_memory(fmt::format("solver {}", kSolverNames.at(static_cast<int>(options.solver.type))),
                   shape,
                   tile_bytes(shape.size) + solver_bytes(options.solver, shape.size, neighbours),
                   options.memory_limit, "use the pcg solver, a smaller image or a smaller radius");
    return {whole};
  }
  const double spare = spare_bytes(shape, options.memory_limit);
  if (tile_bytes(shape.size) <= spare) return {whole};

  // Threads hold the rows that they recompute: a group for each band, however many they are.
  const int bands = (shape.size.height + kSweepBandRows - 1) / kSweepBandRows;
  const int rows_in_flight = std::min(shape.size.height, bands * kernels::kRowsTogether);
  const double room = spare - bytes_beside_weights(shape.size, shape, options) -
                      weight_bytes({shape.size.width, rows_in_flight});
  if (room >= 0) return {whole, static_cast<std::size_t>(room)};

  // Each step carries a pixel's influence about one radius further.
  const int overlap = 32 + 8 * std::max(options.r_d, options.r_s);
  return {plan_tiles(shape.size, {shape.target_channels, shape.guide_channels, overlap, tile_bytes},
                     options.memory_limit)};
}

}  // namespace rgif
