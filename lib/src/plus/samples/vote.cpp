#include "plus/samples/vote.hpp"

#include <algorithm>
#include <cmath>

#include "plus/fade.hpp"
#include "rgif/runtime.hpp"

namespace rgif::plus {
namespace {

using kernels::kCellSide;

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

/// The slopes of a row of cells, for each pixel. A seed with little support has none.
std::array<std::vector<float>, 2> slopes_of(const SeedGrid& seeds, int row, int width) {
  std::array<std::vector<float>, 2> slopes{std::vector<float>(width), std::vector<float>(width)};
  for (int column = 0; column < seeds.size().width; ++column) {
    const float gain = fade(seeds.planes.support.row(row)[column], 0.2F, 0.4F);
    const std::size_t x = std::size_t{1} * kCellSide * column;
    std::fill_n(&slopes[0][x], kCellSide, gain * seeds.planes.slope_x.row(row)[column]);
    std::fill_n(&slopes[1][x], kCellSide, gain * seeds.planes.slope_y.row(row)[column]);
  }
  return slopes;
}

/// Moves each pixel by `moved`, or by what `neighbours.only` holds there, towards the consensus.
void vote_once(const Observation& seen, const SeedGrid& seeds,
               const kernels::Neighbours& neighbours, const kernels::Agreement& agreement,
               float moved, Plane& result) {
  const Grid& grid = result.grid();
  const std::vector<float> everywhere(grid.size.width, moved);
  parallel_for(seeds.size().height, [&, low = seen.low, high = seen.high](int row) {
    const auto slopes = slopes_of(seeds, row, grid.padded_width());
    for (int y = kCellSide * row; y < std::min(kCellSide * (row + 1), grid.size.height); ++y) {
      float* out = result.row(y);
      const float* own = neighbours.depth.row(y);
      const float* share = neighbours.only == nullptr ? everywhere.data() : neighbours.only->row(y);
      kernels::agree_along_row(neighbours, agreement, slopes[0].data(), slopes[1].data(), y, out);
      for (int x = 0; x < grid.size.width; ++x)
        out[x] = std::min(std::max(own[x] + share[x] * (out[x] - own[x]), low), high);
    }
  });
}

}  // namespace

void outvote(const Observation& seen, const Schedule& schedule, const SeedGrid& seeds,
             const Planes& guide, float tolerance, const Plane& trust, const Plane& filled,
             Plane& depth, Plane& scratch) {
  const float outliers = seen.outliers.value_or(0);
  const float moved = fade(outliers, 0, 0.25F);
  if (moved == 0) return;
  // Each cell of a hole was filled by itself, so first the cells are made to agree.
  for (int pass = 0; pass < schedule.hole_votes; ++pass) {
    const Window offsets = voters_within(24.0F / static_cast<float>(1 + pass), 16, pass + 3);
    vote_once(seen, seeds, {offsets, depth, trust, guide, &filled, 1 - moved}, {30, 2 * tolerance},
              0, scratch);
    std::swap(depth, scratch);
  }
  // The mean about the median must not take in relief that stands out of the noise.
  tolerance = std::clamp(3 * seen.whole_noise(), tolerance / 2, tolerance);
  // A matcher fattens what is near, so the median leans a little to the far side.
  const kernels::Agreement agreement{
      .colour = 12, .tolerance = tolerance, .quantile = 0.5F - 0.02F * seen.nearer};
  for (int pass = 0; pass < schedule.votes; ++pass) {
    const float progress = (static_cast<float>(pass) + 0.5F) / static_cast<float>(schedule.votes);
    const float radius = Ramp{16, 10}.at(progress) * std::sqrt(seen.scatter);
    const Window offsets = voters_within(std::min<float>(radius, kMaxReach), schedule.voters, pass);
    vote_once(seen, seeds, {offsets, depth, trust, guide, nullptr, 1 - outliers}, agreement, moved,
              scratch);
    std::swap(depth, scratch);
  }
}

}  // namespace rgif::plus
