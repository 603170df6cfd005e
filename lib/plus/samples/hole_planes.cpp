#include "plus/samples/hole_planes.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <opencv2/core.hpp>
#include <opencv2/imgproc.hpp>
#include <span>

#include "plus/confidence.hpp"
#include "plus/kernels/consensus.hpp"
#include "plus/linear_step.hpp"
#include "plus/samples/proposals.hpp"
#include "plus/samples/seeds.hpp"
#include "rgif/plane.hpp"
#include "rgif/runtime.hpp"

namespace rgif::plus {
namespace {

using kernels::kCellSide;
using kernels::Proposal;

/// How far each cell's holes are left to the planes. A gap that is hardly wider than the samples'
/// spacing is better filled from its own rim, unless that rim is in doubt. Between a few
/// points, planes serve where the points do lie on one.
cv::Mat_<float> hole_weights(const Observation& observation, const SeedGrid& seeds) {
  // Of the share of the known seeds around that do.
  constexpr LinearStep kOnOnePlane{.zero_at = 0.62F, .one_at = 0.82F};
  constexpr double kLeastCoverage = 0.01;
  const float usual = (observation.scatter - 1) / kCellSide;
  // In usual gaps: chance leaves gaps of the first width among scattered samples, but not the
  // second.
  constexpr float kChanceGap = 3;
  constexpr float kSureHole = 5;
  const LinearStep wide_gap{.zero_at = kChanceGap * usual,
                            .one_at = 1 + kSureHole * usual};  // In cells.
  const float in_doubt = observation.outliers * observation.dense();
  const float from_camera = observation.from_camera();
  const float sparse = observation.sparse();
  cv::Mat_<float> weights;
  cv::dilate(seeds.gap, weights, {});
  cv::Mat_<float> planar =
      seeds.planes.support.view() / (seeds.planes.coverage.view() + kLeastCoverage);
  if (sparse > 0) cv::blur(planar, planar, cv::Size(2 * seeds.stride + 1, 2 * seeds.stride + 1));
  std::ranges::transform(weights, planar, weights.begin(), [&](float gap, float share) {
    return std::max({from_camera * wide_gap.at(gap), in_doubt, sparse * kOnOnePlane.at(share)});
  });
  return weights;
}

bool has_hole(const cv::Mat& confidence, const cv::Rect& pixels) {
  for (int y = pixels.y; y < pixels.br().y && !confidence.empty(); ++y) {
    const auto* known = confidence.ptr<float>(y, pixels.x);
    if (std::find(known, known + pixels.width, 0.0F) != known + pixels.width) return true;
  }
  return false;
}

std::array<kernels::CellValues, 3> colours_of(const Planes& guide, const cv::Rect& pixels) {
  std::array<kernels::CellValues, 3> colours{};
  for (std::size_t c = 0; c < guide.size(); ++c) {
    for (int y = 0; y < pixels.height; ++y)
      std::copy_n(guide[c].row(pixels.y + y) + pixels.x, kCellSide, &colours[c][kCellSide * y]);
  }
  return colours;
}

}  // namespace

void fill_from_planes(const Observation& observation, SampleMaps& maps) {
  // In levels: a seed that differs by this much counts a quarter.
  constexpr float kSeedColour = 20;
  constexpr float kMedian = 0.5F;
  constexpr float kFarLean = 0.3F;  // Of the quantile, in a shadow.
  constexpr int kMixedRim = 2;      // Samples.
  const Proposals proposals(maps.seeds, observation.sparse());
  const cv::Mat_<float> weights = hole_weights(observation, maps.seeds);
  // Between a few points nothing casts a shadow.
  const kernels::Agreement agreement{
      .colour = maps.for_contrast(kSeedColour),
      .tolerance = 2 * maps.tolerance,
      .quantile = kMedian - kFarLean * observation.nearer * observation.from_camera()};
  // In a reduced map, the cells on a hole's rim hold some of the surface beside them.
  cv::Mat_<uchar> rim;
  if (!observation.at_full_size() && !observation.confidence.empty())
    cv::dilate(observation.confidence > 0, rim,
               cv::Mat::ones(2 * kMixedRim + 1, 2 * kMixedRim + 1, CV_8U));
  const float on_the_rim = observation.outliers;
  const auto fill_cell = [&](cv::Point cell, const cv::Rect& pixels) {
    Proposals::List list;
    const std::span<const Proposal> offered = proposals.to_cell(cell, list);
    if (offered.empty()) return;
    kernels::Agreement here = agreement;
    if (!proposals.may_be_shadow(cell)) here.quantile = kMedian;
    const kernels::CellValues values =
        kernels::agree_in_cell(offered, colours_of(*maps.surface_colours, pixels), here);
    const float seed = maps.seeds.planes.value.row(cell.y)[cell.x];
    for (int y = pixels.y; y < pixels.br().y; ++y) {
      for (int x = pixels.x; x < pixels.br().x; ++x) {
        const float value = std::clamp(values[kCellSide * (y - pixels.y) + x - pixels.x],
                                       observation.low, observation.high);
        float& sample = maps.depth.row(y)[x];
        float weight = weights(cell) * (rim.empty() || rim(y, x) == 0 ? 1 : on_the_rim);
        if (is_known(observation.confidence, {x, y})) {
          // A sample goes with its doubted seed, unless the planes bear it out.
          const float off = std::abs(sample - value);
          const bool wrong = off > std::max(agreement.tolerance, std::abs(sample - seed));
          weight = maps.seeds.doubted(cell) != 0 && wrong ? 1 : 0;
        }
        sample += weight * (value - sample);
        maps.filled.row(y)[x] = weight;
      }
    }
  };
  parallel_for(maps.seeds.size().height, [&](int row) {
    for (cv::Point cell(0, row); cell.x < maps.seeds.size().width; ++cell.x) {
      const cv::Rect pixels = cv::Rect(kCellSide * cell, cv::Size(kCellSide, kCellSide)) &
                              cv::Rect({}, observation.samples.size());
      if (maps.seeds.doubted(cell) != 0 ||
          (weights(cell) > 0 && has_hole(observation.confidence, pixels)))
        fill_cell(cell, pixels);
    }
  });
}

}  // namespace rgif::plus
