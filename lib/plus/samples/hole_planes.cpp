#include "plus/samples/sample_stage.hpp"

#include <opencv2/imgproc.hpp>

#include "rgif/runtime.hpp"

namespace rgif::plus {
namespace {

using kernels::kCellSide;
using kernels::Proposal;

constexpr int kRays = 16;
const std::array<cv::Point, kRays / 2> kHalfOfTheRays{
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

/// How far each cell's holes are left to the planes. A gap that is hardly wider than the samples'
/// spacing is better filled from its own rim, unless that rim is in doubt. Between a few
/// points, planes serve where the points do lie on one.
cv::Mat_<float> hole_weights(const Observation& seen, const SeedGrid& seeds) {
  const float usual = (seen.scatter - 1) / kCellSide;
  const float in_doubt = seen.outliers.value_or(0) * seen.dense();
  const float framed = seen.framed();
  const float sparse = seen.sparse();
  cv::Mat_<float> weights;
  cv::dilate(seeds.gap, weights, {});
  cv::Mat_<float> planar = seeds.planes.support.view() / (seeds.planes.coverage.view() + 0.01);
  if (sparse > 0) cv::blur(planar, planar, cv::Size(2 * seeds.stride + 1, 2 * seeds.stride + 1));
  std::ranges::transform(weights, planar, weights.begin(), [&](float gap, float share) {
    return std::max({framed * fade(gap, 3 * usual, 1 + 5 * usual), in_doubt,
                     sparse * fade(share, 0.62F, 0.82F)});
  });
  return weights;
}

/// The planes that are offered to each cell.
class Proposals {
 public:
  Proposals(const SeedGrid& seeds, float sparse) : seeds_(seeds.planes), sparse_(sparse) {
    parallel_for(kRays, [&](int ray) {
      const int sign = ray % 2 == 0 ? 1 : -1;
      first_[ray] = first_seeds(seeds_.known, kHalfOfTheRays[ray / 2] * sign * seeds.stride);
    });
  }

  using List = std::array<Proposal, kRays + 1>;

  std::span<const Proposal> to_cell(cv::Point cell, List& list) const {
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

  /// A shadow has a surface on either side. A hole that is open to the picture's side is none.
  [[nodiscard]] bool may_be_shadow(cv::Point cell) const {
    return first_[0](cell) >= 0 && first_[1](cell) >= 0;
  }

 private:
  [[nodiscard]] Proposal of_seed(int seed, cv::Point cell, float weight) const {
    const auto of = [&](const Plane& plane) { return plane.row(0)[seed]; };
    const cv::Point2f away =
        cv::Point2f(kCellSide * cell) - cv::Point2f(of(seeds_.x), of(seeds_.y));
    const float support = of(seeds_.support) + 0.01F;
    // A slope is carried on only if the surface around the seed is a plane.
    const float planar =
        fade(support / (of(seeds_.coverage) + 0.01F), 0.45F, 0.75F) * fade(support, 0.15F, 0.3F);
    const float slope_x = planar * of(seeds_.slope_x), slope_y = planar * of(seeds_.slope_y);
    // The far rim of a shadow must count as much as the near one. Of a few points, the nearest
    // count.
    const float square = away.dot(away);
    weight *= support * support * support /
              ((1 + std::sqrt(square) / 100) * (1 + sparse_ * square / 900));
    Proposal plane{of(seeds_.level) + slope_x * away.x + slope_y * away.y, slope_x, slope_y,
                   weight};
    for (std::size_t c = 0; c < seeds_.colours.size(); ++c) plane.colour[c] = of(seeds_.colours[c]);
    return plane;
  }

  const kernels::Seeds& seeds_;
  float sparse_;
  std::array<cv::Mat_<int>, kRays> first_;
};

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

void SampleStage::fill_from_planes(const Observation& seen) {
  const Proposals proposals(seeds_, seen.sparse());
  const cv::Mat_<float> weights = hole_weights(seen, seeds_);
  // Between a few points nothing casts a shadow.
  const kernels::Agreement agreement{.colour = 20,
                                     .tolerance = 2 * tolerance_,
                                     .quantile = 0.5F - 0.3F * seen.nearer * seen.framed()};
  // In a reduced map, the cells on a hole's rim hold some of the surface beside them.
  cv::Mat_<uchar> rim;
  if (!seen.at_full_size() && !seen.confidence.empty())
    cv::dilate(seen.confidence > 0, rim, cv::Mat::ones(5, 5, CV_8U));
  const float on_the_rim = seen.outliers.value_or(0);
  const auto fill_cell = [&](cv::Point cell, const cv::Rect& pixels) {
    Proposals::List list;
    const std::span<const Proposal> offered = proposals.to_cell(cell, list);
    if (offered.empty()) return;
    kernels::Agreement here = agreement;
    if (!proposals.may_be_shadow(cell)) here.quantile = 0.5F;
    const kernels::CellValues values =
        kernels::agree_in_cell(offered, colours_of(*guide_, pixels), here);
    const float seed = seeds_.planes.value.row(cell.y)[cell.x];
    for (int y = pixels.y; y < pixels.br().y; ++y) {
      for (int x = pixels.x; x < pixels.br().x; ++x) {
        const float value =
            std::clamp(values[kCellSide * (y - pixels.y) + x - pixels.x], seen.low, seen.high);
        float& sample = depth_.row(y)[x];
        float weight = weights(cell) * (rim.empty() || rim(y, x) == 0 ? 1 : on_the_rim);
        if (is_known(seen.confidence, {x, y})) {
          // A sample goes with its doubted seed, unless the planes bear it out.
          const float off = std::abs(sample - value);
          const bool wrong = off > std::max(agreement.tolerance, std::abs(sample - seed));
          weight = seeds_.doubted(cell) != 0 && wrong ? 1 : 0;
        }
        sample += weight * (value - sample);
        filled_.row(y)[x] = weight;
      }
    }
  };
  parallel_for(seeds_.size().height, [&](int row) {
    for (cv::Point cell(0, row); cell.x < seeds_.size().width; ++cell.x) {
      const cv::Rect pixels = cv::Rect(kCellSide * cell, cv::Size(kCellSide, kCellSide)) &
                              cv::Rect({}, seen.samples.size());
      if (seeds_.doubted(cell) != 0 || (weights(cell) > 0 && has_hole(seen.confidence, pixels)))
        fill_cell(cell, pixels);
    }
  });
}

}  // namespace rgif::plus
