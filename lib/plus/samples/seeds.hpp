#pragma once

#include <cstddef>
#include <opencv2/core.hpp>

#include "plus/kernels/consensus.hpp"
#include "plus/reading/observation.hpp"
#include "rgif/plane.hpp"

/// One sample of each 4 x 4 cell is a seed. It carries the plane of its surface,
///
///     argmin  sum_j likeness_j rho(y_j - level - slope . (j - seed))
///
/// over the seeds around it, and its support: how many of those that look like it agree with it.
namespace rgif::plus {

class SeedGrid {
 public:
  SeedGrid(cv::Size samples, std::size_t colours);

  /// `guide` has the samples' size. Depths within `tolerance` are on one surface.
  void plant(const Observation& observation, const Planes& guide, float tolerance);

  /// Makes holes of the cells whose seeds stand alone, and sets `doubted` there. Where samples are
  /// trusted, that holds only for an island in a hole.
  void doubt(const Observation& observation);

  [[nodiscard]] cv::Size size() const { return planes.known.grid().size; }

  kernels::Seeds planes;
  cv::Mat_<float> gap;      ///< From each cell to the nearest that has a sample, in cells.
  cv::Mat_<uchar> doubted;  ///< 1 where `doubt` took a seed away.
  int stride = 1;           ///< The seeds' spacing, in cells.
};

}  // namespace rgif::plus
