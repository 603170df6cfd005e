#include "plus/samples/proposals.hpp"

#include <cmath>
#include <cstddef>

#include "plus/linear_step.hpp"
#include "rgif/plane.hpp"
#include "rgif/runtime.hpp"

namespace rgif::plus {
namespace {

using kernels::kCellSide;
using kernels::Proposal;

/// A chess queen's and a knight's moves. The other rays are their opposites.
const std::array<cv::Point, Proposals::kRays / 2> kHalfOfTheRays{
    {{1, 0}, {2, 1}, {1, 1}, {1, 2}, {0, 1}, {-1, 2}, {-1, 1}, {-2, 1}}};

/// For each cell, the first seed that it meets in steps of `step`, as its offset in the seeds'
/// planes; or -1.
cv::Mat_<int> first_seeds(const Plane& known, cv::Point step) {
  const cv::Size size = known.grid().size;
  const auto stride = static_cast<int>(known.grid().stride());
  cv::Mat_<int> first(size, -1);
  for (int i = 0; i < size.height; ++i) {  // Against the ray, so that the next cell is done.
    const int y = step.y > 0 ? size.height - 1 - i : i;
    const int next = y + step.y;
    if (next < 0 || next >= size.height) continue;
    const float* seeds = known.row(next);
    int *row = first[y], *ahead = first[next];
    for (int k = 0; k < size.width - std::abs(step.x); ++k) {
      const int x = step.x > 0 ? size.width - 1 - k : k;
      row[x - step.x] = seeds[x] > 0 ? next * stride + x : ahead[x];
    }
  }
  return first;
}

}  // namespace

Proposals::Proposals(const SeedGrid& seeds, float sparse) : seeds_(seeds.planes), sparse_(sparse) {
  parallel_for(kRays, [&](int ray) {
    const int sign = ray % 2 == 0 ? 1 : -1;
    first_[ray] = first_seeds(seeds_.known, kHalfOfTheRays[ray / 2] * sign * seeds.stride);
  });
}

std::span<const Proposal> Proposals::to_cell(cv::Point cell, List& list) const {
  constexpr float kSideways = 3;  // Shadows are cast along the rows.
  std::size_t count = 0;
  const int own = static_cast<int>(cell.y * seeds_.known.grid().stride()) + cell.x;
  if (seeds_.known.row(0)[own] > 0) list[count++] = of_seed(own, cell, 1);
  for (int ray = 0; ray < kRays; ++ray) {
    if (const int seed = first_[ray](cell); seed >= 0)
      list[count++] = of_seed(seed, cell, ray < 2 ? kSideways : 1);
  }
  return {list.data(), count};
}

bool Proposals::may_be_shadow(cv::Point cell) const {
  return first_[0](cell) >= 0 && first_[1](cell) >= 0;
}

Proposal Proposals::of_seed(int seed, cv::Point cell, float weight) const {
  constexpr float kLeastShare = 0.01F;  // So that a lone seed still has a say.
  // Of the share of the known seeds around that lie on its plane.
  constexpr LinearStep kPlanar{.zero_at = 0.45F, .one_at = 0.75F};
  constexpr LinearStep kSupported{.zero_at = 0.15F, .one_at = 0.3F};
  // The distances, in samples, at which a seed counts half.
  constexpr float kHalfWeight = 100;
  constexpr float kSparseHalfWeight = 30;
  const auto of = [&](const Plane& plane) { return plane.row(0)[seed]; };
  const cv::Point2f away = cv::Point2f(kCellSide * cell) - cv::Point2f(of(seeds_.x), of(seeds_.y));
  const float support = of(seeds_.support) + kLeastShare;
  // A slope is carried on only if the surface around the seed is a plane.
  const float planar =
      kPlanar.at(support / (of(seeds_.coverage) + kLeastShare)) * kSupported.at(support);
  const float slope_x = planar * of(seeds_.slope_x), slope_y = planar * of(seeds_.slope_y);
  // The far rim of a shadow must count as much as the near one. Of a few points, the nearest
  // count.
  const float square = away.dot(away);
  weight *= support * support * support /
            ((1 + std::sqrt(square) / kHalfWeight) *
             (1 + sparse_ * square / (kSparseHalfWeight * kSparseHalfWeight)));
  Proposal plane{of(seeds_.level) + slope_x * away.x + slope_y * away.y, slope_x, slope_y, weight};
  for (std::size_t c = 0; c < seeds_.colours.size(); ++c) plane.colour[c] = of(seeds_.colours[c]);
  return plane;
}

}  // namespace rgif::plus
