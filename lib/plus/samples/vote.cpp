#include "plus/samples/vote.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <opencv2/core.hpp>
#include <utility>
#include <vector>

#include "plus/constants.hpp"
#include "plus/kernels/consensus.hpp"
#include "plus/linear_step.hpp"
#include "plus/ramp.hpp"
#include "plus/samples/seeds.hpp"
#include "rgif/plane.hpp"
#include "rgif/runtime.hpp"
#include "rgif/window.hpp"

namespace rgif::plus {
namespace {

using kernels::kCellSide;

/// Of all the votes, a pixel keeps this share, so that a near tie changes nothing.
constexpr float kLeastOwnShare = 0.07F;

/// Opposite pairs on a sunflower's spiral, which is turned for each pass.
Window voters_within(float radius, int count, int pass) {
  // Halved below, since each pair covers both half planes.
  constexpr double kGoldenAngle = 2.39996;
  constexpr double kFirstPlace = 0.3;  // Of a pair within its ring of the spiral.
  // Above the 0.5 of an even disc, so that voters crowd the centre.
  constexpr double kRadialPower = 0.8;
  const int pairs = count / 2;
  Window offsets;
  for (int k = 0; k < pairs; ++k) {
    const double distance = 1 + (radius - 1) * std::pow((k + kFirstPlace) / pairs, kRadialPower);
    const double angle = kGoldenAngle * k / 2 + pass;
    const Offset offset{cvRound(distance * std::cos(angle)), cvRound(distance * std::sin(angle))};
    offsets.insert(offsets.end(), {offset, {-offset.dx, -offset.dy}});
  }
  // Row by row, for the cache.
  std::ranges::stable_sort(offsets, {}, &Offset::dy);
  return offsets;
}

/// The slopes of a row of cells, for each pixel. A seed with little support has none.
std::array<std::vector<float>, 2> slopes_of(const SeedGrid& seeds, int row, int width) {
  constexpr LinearStep kSupported{.zero_at = 0.2F, .one_at = 0.4F};
  std::array<std::vector<float>, 2> slopes{std::vector<float>(width), std::vector<float>(width)};
  for (int column = 0; column < seeds.size().width; ++column) {
    const float gain = kSupported.at(seeds.planes.support.row(row)[column]);
    const std::size_t x = std::size_t{1} * kCellSide * column;
    std::fill_n(&slopes[0][x], kCellSide, gain * seeds.planes.slope_x.row(row)[column]);
    std::fill_n(&slopes[1][x], kCellSide, gain * seeds.planes.slope_y.row(row)[column]);
  }
  return slopes;
}

/// Moves each pixel by `moved`, or by what `neighbours.only` holds there, towards the consensus.
void vote_once(const Observation& observation, const SeedGrid& seeds,
               const kernels::Neighbours& neighbours, const kernels::Agreement& agreement,
               float moved, Plane& result) {
  const Grid& grid = result.grid();
  const std::vector<float> everywhere(grid.size.width, moved);
  parallel_for(seeds.size().height, [&, low = observation.low, high = observation.high](int row) {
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

void vote_in_holes(const Observation& observation, SampleMaps& maps) {
  constexpr std::array kRadii{2 * kCellSide, kCellSide};  // In samples, for each pass.
  constexpr int kVoters = 16;
  constexpr int kFirstTurn = 3;  // So that these voters are not those of the later passes.
  // In levels. It is wide, as the tolerance is, since a filled value is only a guess.
  constexpr float kHoleColour = 30;
  constexpr float kFarLean = 0.07F;  // Or the median would round off the corners of a shadow.
  const kernels::Agreement agreement{.colour = maps.for_contrast(kHoleColour),
                                     .tolerance = 2 * maps.tolerance,
                                     .quantile = 0.5F - kFarLean * observation.nearer};
  int turn = kFirstTurn;
  for (const int radius : kRadii) {
    const Window offsets = voters_within(static_cast<float>(radius), kVoters, turn++);
    vote_once(
        observation, maps.seeds,
        {offsets, maps.depth, maps.trust, *maps.surface_colours, &maps.filled, kLeastOwnShare},
        agreement, 0, maps.scratch);
    std::swap(maps.depth, maps.scratch);
  }
}

void outvote(const Observation& observation, const Schedule& schedule, SampleMaps& maps) {
  // Of `outliers`: how much of the way to the median a sample goes.
  constexpr LinearStep kMoved{.zero_at = 0, .one_at = 0.25F};
  constexpr float kVoteColour = 12;  // In levels; narrow, so that edges move to the guide's.
  constexpr float kSigmas = 3;
  constexpr float kFarLean = 0.02F;
  constexpr Ramp kRadius{14, 8};  // In samples, over the passes: wider than a matcher's window.
  const float outliers = observation.outliers;
  const float moved = kMoved.at(outliers);
  if (moved == 0) return;
  // The mean about the median must not take in relief that stands out of the noise.
  const float tolerance =
      std::clamp(kSigmas * observation.total_noise(), maps.tolerance / 2, maps.tolerance);
  // A matcher fattens what is near, so the median leans a little to the far side.
  const kernels::Agreement agreement{.colour = maps.for_contrast(kVoteColour),
                                     .tolerance = tolerance,
                                     .quantile = 0.5F - kFarLean * observation.nearer};
  for (int pass = 0; pass < schedule.votes; ++pass) {
    const float progress = (static_cast<float>(pass) + 0.5F) / static_cast<float>(schedule.votes);
    const float radius = kRadius.at(progress) * std::sqrt(observation.scatter);
    const Window offsets = voters_within(std::min<float>(radius, kMaxReach), schedule.voters, pass);
    vote_once(
        observation, maps.seeds,
        {offsets, maps.depth, maps.trust, *maps.guide, nullptr, 1 - outliers + kLeastOwnShare},
        agreement, moved, maps.scratch);
    std::swap(maps.depth, maps.scratch);
  }
}

}  // namespace rgif::plus
