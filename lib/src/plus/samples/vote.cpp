#include "plus/samples/vote.hpp"

#include <algorithm>
#include <cmath>

#include "plus/fade.hpp"
#include "rgif/runtime.hpp"

namespace rgif::plus {
namespace {

/// Opposite pairs on a sunflower's spiral, which is turned for each pass.
Window voters_within(float radius, int count, int pass) {
  constexpr double kGoldenAngle = 2.39996;
  const int pairs = count / 2;
  Window offsets;
  for (int k = 0; k < pairs; ++k) {
    const double distance = 1 + (radius - 1) * std::pow((k + 0.3) / pairs, 0.8);
    const double angle = kGoldenAngle * k / 2 + pass;
    const Offset offset{cvRound(distance * std::cos(angle)), cvRound(distance * std::sin(angle))};
    offsets.insert(offsets.end(), {offset, {-offset.dx, -offset.dy}});
  }
  std::ranges::stable_sort(offsets, {}, &Offset::dy);
  return offsets;
}

}  // namespace

void outvote(const Observation& seen, const Schedule& schedule, const SeedGrid& seeds,
             const Planes& guide, float tolerance, const Plane& trust, Plane& depth,
             Plane& scratch) {
  const float outliers = seen.outliers.value_or(0);
  const float moved = fade(outliers, 0, 0.25F);
  if (moved == 0) return;
  // A matcher fattens what is near, so the median leans a little to the far side.
  const kernels::Agreement agreement{
      .colour = 12, .tolerance = tolerance, .quantile = 0.5F - 0.02F * seen.nearer};
  const Grid& grid = depth.grid();
  for (int pass = 0; pass < schedule.votes; ++pass) {
    const float progress = (static_cast<float>(pass) + 0.5F) / static_cast<float>(schedule.votes);
    const float radius = Ramp{16, 10}.at(progress) * std::sqrt(seen.scatter);
    const Window offsets = voters_within(std::min<float>(radius, kMaxReach), schedule.voters, pass);
    const kernels::Neighbours neighbours{offsets, depth, trust, guide, 1 - outliers};
    parallel_for(seeds.size().height, [&](int row) {
      std::vector<float> slope_x(grid.padded_width());
      std::vector<float> slope_y(grid.padded_width());
      for (int column = 0; column < seeds.size().width; ++column) {
        const float gain = fade(seeds.planes.support.row(row)[column], 0.2F, 0.4F);
        const std::size_t x = std::size_t{1} * kernels::kCellSide * column;
        std::fill_n(&slope_x[x], kernels::kCellSide, gain * seeds.planes.slope_x.row(row)[column]);
        std::fill_n(&slope_y[x], kernels::kCellSide, gain * seeds.planes.slope_y.row(row)[column]);
      }
      const int top = kernels::kCellSide * row;
      for (int y = top; y < std::min(top + kernels::kCellSide, grid.size.height); ++y) {
        float *result = scratch.row(y), *own = depth.row(y);
        kernels::agree_along_row(neighbours, agreement, slope_x.data(), slope_y.data(), y, result);
        for (int x = 0; x < grid.size.width; ++x)
          result[x] =
              std::min(std::max(own[x] + moved * (result[x] - own[x]), seen.low), seen.high);
      }
    });
    std::swap(depth, scratch);
  }
}

}  // namespace rgif::plus
