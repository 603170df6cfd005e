#include "plus/samples/sample_stage.hpp"

#include <cfloat>
#include <climits>
#include <opencv2/imgproc.hpp>

#include "plus/samples/speckles.hpp"
#include "rgif/runtime.hpp"

namespace rgif::plus {
namespace {

using kernels::kCellSide;

float colour_distance(const Planes& guide, cv::Point a, cv::Point b) {
  float square = 0;
  for (std::size_t c = 0; c < guide.size(); ++c) {
    const float difference = guide[c].row(a.y)[a.x] - guide[c].row(b.y)[b.x];
    square += (c == 0 ? 1 : 4) * difference * difference;  // Chroma tells more than luma.
  }
  return square;
}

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

cv::Mat without_seen_through(const cv::Mat& nearness, const cv::Mat& confidence,
                             const Planes& guide, float spacing) {
  constexpr float kNearer = 1.3F;    // Less is within what a slanted surface gives.
  constexpr float kEnclosed = 0.2F;  // Beside a straight edge, the measure below is about 0.15.
  constexpr float kShown = 20 * 20;  // A difference in colour that is plain to see.
  const int radius = cvCeil(2 * spacing);
  const cv::Rect image({}, nearness.size());
  const auto for_known = [&](const cv::Rect& region, const auto& use) {
    for (int y = region.y; y < region.br().y; ++y) {
      const float *known = confidence.ptr<float>(y), *values = nearness.ptr<float>(y);
      // Listed first, without a branch, which few known among many holes would keep misleading.
      cv::AutoBuffer<int, 2048> columns(region.width);
      int count = 0;
      for (int x = region.x; x < region.br().x; ++x) {
        columns[count] = x;
        count += int{known[x] > 0};
      }
      for (int i = 0; i < count; ++i) use(cv::Point(columns[i], y), values[columns[i]]);
    }
  };
  const auto strip = [&](int row) {
    return cv::Rect(0, row * radius, image.width, radius) & image;
  };

  // The nearest sample around each block rules out most samples at once.
  cv::Mat_<float> nearest((image.height + radius - 1) / radius, (image.width + radius - 1) / radius,
                          0.0F);
  parallel_for(nearest.rows, [&](int row) {
    for_known(strip(row), [&](cv::Point at, float value) {
      nearest(row, at.x / radius) = std::max(nearest(row, at.x / radius), value);
    });
  });
  cv::dilate(nearest, nearest, {});

  cv::Mat kept(confidence.size(), CV_32F);
  parallel_for(nearest.rows, [&](int row) {
    confidence(strip(row)).copyTo(kept(strip(row)));
    for_known(strip(row), [&](cv::Point at, float own) {
      if (nearest(row, at.x / radius) <= kNearer * own) return;
      float total = 0;
      float nearer = 0;
      cv::Point2f direction;
      float to_near = FLT_MAX;  // The least squared distances in colour.
      float to_far = FLT_MAX;
      const cv::Point corner(radius, radius);
      for_known(cv::Rect(at - corner, at + corner + cv::Point(1, 1)) & image,
                [&](cv::Point other, float value) {
                  if (other == at) return;
                  const cv::Point2f offset = other - at;
                  const float square = offset.dot(offset);
                  const float weight = std::exp(-0.5F * square / (spacing * spacing));
                  total += weight;
                  float& least = value > kNearer * own ? to_near : to_far;
                  least = std::min(least, colour_distance(guide, at, other));
                  if (value <= kNearer * own) return;
                  nearer += weight;
                  direction += offset * (weight / std::sqrt(square));
                });
      // Nearer samples on one side only are an edge; their directions then add up.
      const bool shown = to_near > kShown + 4 * std::min(to_far, kShown);
      if (!shown && nearer - cv::norm(direction) > kEnclosed * total) kept.at<float>(at) = 0;
    });
  });
  return kept;
}

void SampleStage::drop_mismatches(Observation& seen) const {
  constexpr float kLargestSpeckle = 60;  // Samples.
  constexpr double kRim = 0.9;           // The least share of known samples around one that stays.
  constexpr double kShown = 0.5;         // The support of a thing that the guide shows.
  constexpr int kSteps = 16;             // To a tolerance, in the whole numbers that are compared.
  constexpr int kConnected = 24;         // Steps: neighbours within 1.5 tolerances are one thing.
  const float outliers = seen.outliers.value_or(0);
  const cv::Size size = seen.samples.size();
  cv::Mat confidence =
      seen.confidence.empty() ? cv::Mat::ones(size, CV_32F) : seen.confidence.clone();

  cv::Mat_<short> steps;
  const double scale = kSteps / tolerance_;
  seen.samples.convertTo(steps, CV_16S, scale, -scale * seen.noise.reference);
  steps = cv::max(steps, SHRT_MIN + 1);
  const cv::Mat holes = confidence == 0;
  steps.setTo(SHRT_MIN, holes);
  erase_speckles(steps, SHRT_MIN, cvRound(kLargestSpeckle * outliers), kConnected);
  cv::Mat kept = steps != SHRT_MIN;
  cv::Mat around;
  cv::GaussianBlur(kept, around, {5, 5}, 0.9);
  kept &= around >= 255 * kRim * outliers;

  cv::Mat shown;
  cv::resize(seeds_.planes.support.view() > kShown, shown, {}, kCellSide, kCellSide,
             cv::INTER_NEAREST);
  cv::dilate(kept, around, cv::Mat::ones(5, 5, CV_8U));
  const cv::Mat speckle_or_thin = (steps == SHRT_MIN) | ~around;
  kept |= speckle_or_thin & shown(cv::Rect({}, size));
  if (cv::countNonZero(kept & ~holes) > 0) confidence.setTo(0, ~kept);
  seen.confidence = confidence;
}

void SampleStage::outvote(const Observation& seen, const Schedule& schedule) {
  const float outliers = seen.outliers.value_or(0);
  const float moved = fade(outliers, 0, 0.25F);
  if (moved == 0) return;
  // Each cell of a hole was filled by itself, so first the cells are made to agree.
  for (int pass = 0; pass < schedule.hole_votes; ++pass) {
    const Window offsets = voters_within(24.0F / static_cast<float>(1 + pass), 16, pass + 3);
    vote_once(seen, seeds_, {offsets, depth_, trust_, *guide_, &filled_, 1 - moved},
              {30, 2 * tolerance_}, 0, scratch_);
    std::swap(depth_, scratch_);
  }
  // The mean about the median must not take in relief that stands out of the noise.
  const float tolerance = std::clamp(3 * seen.whole_noise(), tolerance_ / 2, tolerance_);
  // A matcher fattens what is near, so the median leans a little to the far side.
  const kernels::Agreement agreement{
      .colour = 12, .tolerance = tolerance, .quantile = 0.5F - 0.02F * seen.nearer};
  for (int pass = 0; pass < schedule.votes; ++pass) {
    const float progress = (static_cast<float>(pass) + 0.5F) / static_cast<float>(schedule.votes);
    const float radius = Ramp{16, 10}.at(progress) * std::sqrt(seen.scatter);
    const Window offsets = voters_within(std::min<float>(radius, kMaxReach), schedule.voters, pass);
    vote_once(seen, seeds_, {offsets, depth_, trust_, *guide_, nullptr, 1 - outliers}, agreement,
              moved, scratch_);
    std::swap(depth_, scratch_);
  }
}

}  // namespace rgif::plus
