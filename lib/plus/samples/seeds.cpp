#include "plus/samples/seeds.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <iterator>
#include <opencv2/imgproc.hpp>
#include <vector>

#include "plus/confidence.hpp"
#include "plus/linear_step.hpp"
#include "rgif/runtime.hpp"

namespace rgif::plus {
namespace {

using kernels::kCellSide;

constexpr float kColour = 26;  ///< Wide: one surface has many colours.
constexpr int kMinStride = 3;  ///< A plane's window must be wider than a matcher's false patches.
constexpr int kMaxStride = 7;  ///< Bounds the margin of the grid.
/// A cell's pixels, from its middle outwards.
constexpr std::array kMiddleFirst{10, 5, 6, 9, 1, 14, 7, 8, 2, 13, 4, 11, 0, 15, 3, 12};

/// The place of a known sample in each cell, or -1 in x.
cv::Mat_<cv::Point> pick_samples(const Observation& observation, cv::Size cells) {
  const cv::Rect image({}, observation.samples.size());
  cv::Mat_<cv::Point> places(cells, {-1, 0});
  parallel_for(cells.height, [&](int row) {
    for (int column = 0; column < cells.width; ++column) {
      for (const int i : kMiddleFirst) {
        const cv::Point at =
            kCellSide * cv::Point(column, row) + cv::Point(i % kCellSide, i / kCellSide);
        if (!image.contains(at) || !is_known(observation.confidence, at)) continue;
        places(row, column) = at;
        break;
      }
    }
  });
  return places;
}

}  // namespace

SeedGrid::SeedGrid(cv::Size samples, std::size_t colours) {
  const Grid grid{
      {(samples.width + kCellSide - 1) / kCellSide, (samples.height + kCellSide - 1) / kCellSide},
      kernels::kSeedReach * kMaxStride};
  planes.known = Plane(grid, -1);
  planes.colours = zero_planes(grid, static_cast<int>(colours));
  for (Plane* plane : {&planes.x, &planes.y, &planes.value, &planes.level, &planes.slope_x,
                       &planes.slope_y, &planes.support, &planes.coverage})
    *plane = Plane(grid);
}

void SeedGrid::plant(const Observation& observation, const Planes& guide, float tolerance) {
  const cv::Mat_<cv::Point> places = pick_samples(observation, size());
  cv::Mat_<uchar> empty(size());
  std::ranges::transform(places, empty.begin(), [](cv::Point at) { return at.x < 0; });
  cv::Mat_<int> nearest;  // Numbers the cells that have a sample from 1, row by row.
  cv::distanceTransform(empty, gap, nearest, cv::DIST_L2, cv::DIST_MASK_5, cv::DIST_LABEL_PIXEL);
  std::vector<cv::Point> numbered(1);
  std::ranges::copy_if(places, std::back_inserter(numbered),
                       [](cv::Point at) { return at.x >= 0; });

  // Among scattered samples an empty cell is no hole, and takes the nearest seed.
  constexpr float kReachPerGap = 1.3F;  // Gaps are uneven, so some are wider than the usual one.
  // Below 1, so that a plane's window passes over no sample.
  constexpr float kStridePerSpacing = 0.6F;
  constexpr int kMiddle = kCellSide / 2;
  const float reach = kReachPerGap * (observation.scatter - 1) / kCellSide;
  stride = std::clamp(cvRound(kStridePerSpacing * observation.scatter / kCellSide), 1, kMaxStride);
  parallel_for(size().height, [&](int row) {
    for (int column = 0; column < size().width; ++column) {
      const bool known = gap(row, column) <= reach;
      const cv::Point at =
          known ? numbered[nearest(row, column)]
                : cv::Point(std::min(kCellSide * column + kMiddle, observation.samples.cols - 1),
                            std::min(kCellSide * row + kMiddle, observation.samples.rows - 1));
      planes.known.row(row)[column] = known ? 1 : 0;
      planes.x.row(row)[column] = static_cast<float>(at.x);
      planes.y.row(row)[column] = static_cast<float>(at.y);
      planes.value.row(row)[column] = observation.samples.at<float>(at);
      for (std::size_t c = 0; c < guide.size(); ++c)
        planes.colours[c].row(row)[column] = guide[c].row(at.y)[at.x];
    }
  });
  // A floor goes from the horizon to the picture's foot in about half its height.
  const float steepest =
      observation.typical_distance() / std::sqrt(static_cast<float>(observation.samples.total()));
  const kernels::Agreement agreement{kColour, tolerance};
  parallel_for(size().height, [&](int row) {
    kernels::fit_seed_planes(planes, agreement, std::max(stride, kMinStride), steepest, row);
  });
  doubted = cv::Mat::zeros(size(), CV_8U);
}

void SeedGrid::doubt(const Observation& observation) {
  constexpr float kLeastSupport = 0.17F;  // Under full doubt, a seed with less is dropped.
  constexpr int kNearbySide = 7;          // Cells.
  // Of the share of them that have samples.
  constexpr LinearStep kIsland{.zero_at = 0.35F, .one_at = 0.25F};
  cv::Mat_<float> around;  // The share of the cells nearby that have samples.
  cv::blur(planes.known.view(), around, {kNearbySide, kNearbySide}, {-1, -1}, cv::BORDER_REFLECT);
  const float outliers = observation.outliers;
  // In a reduced map, an island of a few samples may be a large thing.
  const float from_camera = observation.at_full_size() ? observation.from_camera() : 0;
  parallel_for(size().height, [&](int row) {
    const float *known = planes.known.row(row), *support = planes.support.row(row);
    for (int column = 0; column < size().width; ++column) {
      const float island = from_camera * kIsland.at(around(row, column));
      doubted(row, column) = static_cast<uchar>(
          known[column] > 0 && support[column] < kLeastSupport * std::max(outliers, island));
    }
  });
  // If all stand alone, none can be judged by the others.
  if (cv::countNonZero(doubted) == cv::countNonZero(planes.known.view())) doubted = 0;
  planes.known.view().setTo(0, doubted);
}

}  // namespace rgif::plus
