#include "plus/samples/mismatches.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <opencv2/core.hpp>
#include <opencv2/imgproc.hpp>
#include <vector>

#include "plus/confidence.hpp"
#include "plus/kernels/consensus.hpp"
#include "plus/samples/speckles.hpp"
#include "rgif/plane.hpp"

namespace rgif::plus {
namespace {

constexpr int kLargestSpeckle = 60;  ///< Samples: a few of a matcher's windows.
constexpr float kConnected = 1.5F;   ///< Neighbours within so many tolerances are one thing.
constexpr int kRimWidth = 2;         ///< Samples. So many beside an edge may belong to either side.

/// With a margin of `kRimWidth`.
cv::Rect box_around(Speckle speckle) {
  cv::Rect box;
  for (const cv::Point at : speckle) box |= cv::Rect(at, cv::Size(1, 1));
  return box - cv::Point(kRimWidth, kRimWidth) + cv::Size(2 * kRimWidth, 2 * kRimWidth);
}

/// The known samples on a box's outline; none if most of it is unknown.
std::vector<cv::Point> ring_on(const cv::Rect& box, const Observation& observation) {
  const cv::Rect image({}, observation.samples.size());
  std::vector<cv::Point> ring;
  for (int y = box.y; y < box.br().y; ++y) {
    const int step = y == box.y || y == box.br().y - 1 ? 1 : box.width - 1;
    for (cv::Point at(box.x, y); at.x < box.br().x; at.x += step) {
      if (image.contains(at) && is_known(observation.confidence, at)) ring.push_back(at);
    }
  }
  if (std::ssize(ring) < box.width + box.height) ring.clear();
  return ring;
}

/// What an image holds at some places.
struct Spread {
  Spread(const Plane& image, Speckle places) {
    for (const cv::Point at : places) {
      const float value = image.row(at.y)[at.x];
      mean += value / static_cast<float>(places.size());
      low = std::min(low, value);
      high = std::max(high, value);
    }
  }
  float mean = 0;
  float low = INFINITY;
  float high = -INFINITY;
};

/// Whether a patch of the speckle's shape differs in colour from the ring by this much, at its
/// place or just beside it: no camera's two views are in line to the pixel.
bool guide_shows(const Planes& guide, Speckle speckle, Speckle ring, float contrast) {
  constexpr int kOutOfLine = 3;
  const cv::Size size = guide.front().grid().size;
  for (const Plane& colour : guide) {
    const float around = Spread(colour, ring).mean;
    for (int dy = -kOutOfLine; dy <= kOutOfLine; ++dy) {
      for (int dx = -kOutOfLine; dx <= kOutOfLine; ++dx) {
        float excess = 0;
        for (const cv::Point at : speckle) {
          const float* row = colour.row(std::clamp(at.y + dy, 0, size.height - 1));
          excess += row[std::clamp(at.x + dx, 0, size.width - 1)] - around;
        }
        if (std::abs(excess) >= contrast * static_cast<float>(speckle.size())) return true;
      }
    }
  }
  return false;
}

}  // namespace

void mend_speckles(const Observation& observation, SampleMaps& maps) {
  // Of the picture's contrast, so that a dark guide shows as much as a bright one. A blank
  // guide overrules nothing.
  constexpr float kVisibleShare = 0.4F;
  constexpr int kLongestBox = 16;  // Samples. What is longer and so small is a wire.
  const float tolerance = kConnected * maps.tolerance;
  const auto mend = [&](Speckle speckle) {
    const cv::Rect box = box_around(speckle);
    if (std::max(box.width, box.height) > kLongestBox) return;
    const std::vector<cv::Point> ring = ring_on(box, observation);
    if (ring.empty()) return;
    const Spread own(maps.depth, speckle);
    const Spread around(maps.depth, ring);
    // The ring is one surface if the speckle lies farther from it than it is deep.
    const float away = std::max(own.low - around.high, around.low - own.high);
    if (away < tolerance + around.high - around.low ||
        guide_shows(*maps.guide, speckle, ring, kVisibleShare * maps.contrast))
      return;
    for (const cv::Point at : speckle) maps.depth.row(at.y)[at.x] = around.mean;
  };
  for_each_speckle(observation.samples, observation.confidence, kLargestSpeckle, tolerance, mend);
}

void drop_mismatches(const SampleMaps& maps, Observation& observation) {
  constexpr double kRim = 0.9;       // The least share of known samples around one that stays.
  constexpr double kRimSigma = 0.9;  // Of the blur that measures that share.
  constexpr double kShown = 0.5;     // The support of a thing that the guide shows.

  const cv::Size nearby(2 * kRimWidth + 1, 2 * kRimWidth + 1);
  const float outliers = observation.outliers;
  const cv::Size size = observation.samples.size();
  cv::Mat confidence =
      observation.confidence.empty() ? cv::Mat::ones(size, CV_32F) : observation.confidence.clone();

  const cv::Mat holes = confidence == 0;
  cv::Mat kept = ~holes;
  for_each_speckle(observation.samples, confidence, cvRound(kLargestSpeckle * outliers),
                   kConnected * maps.tolerance, [&](Speckle speckle) {
                     for (const cv::Point at : speckle) kept.at<uchar>(at) = 0;
                   });
  const cv::Mat speckles = ~kept;
  cv::Mat around;
  cv::GaussianBlur(kept, around, nearby, kRimSigma);
  kept &= around >= 255 * kRim * outliers;

  cv::Mat shown;
  cv::resize(maps.seeds.planes.support.view() > kShown, shown, {}, kernels::kCellSide,
             kernels::kCellSide, cv::INTER_NEAREST);
  cv::dilate(kept, around, cv::Mat::ones(nearby, CV_8U));
  const cv::Mat speckle_or_thin = speckles | ~around;
  kept |= speckle_or_thin & shown(cv::Rect({}, size));
  // Some sample must stay.
  if (cv::countNonZero(kept & ~holes) > 0) confidence.setTo(0, ~kept);
  observation.confidence = confidence;
}

}  // namespace rgif::plus
