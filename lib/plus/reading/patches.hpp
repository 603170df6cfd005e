#pragma once

#include <array>
#include <opencv2/core.hpp>
#include <vector>

namespace rgif::plus {

/// A known sample, followed by the nearest known ones in order of distance.
struct Patch {
  static constexpr int kSize = 16;
  using Column = cv::Vec<float, kSize>;

  /// The values of a float image at the points, less the first one's.
  [[nodiscard]] Column values(const cv::Mat& image) const;
  /// What is left of `column` after a least-squares plane.
  [[nodiscard]] Column without_plane(Column column) const;

  std::array<cv::Point, kSize> points;
  /// The points' coordinates, made orthonormal to each other and to a constant.
  Column x;
  Column y;
};

/// About `count` patches, spread evenly over the samples of nonzero `confidence` (empty: all).
/// A patch looks at every `stride`th row and column. A sample with too few others near it has none,
/// unless they are sought `far`.
std::vector<Patch> spread_patches(cv::Size size, const cv::Mat& confidence, int count,
                                  int stride = 1, bool far = false);

/// The distance between known samples, in cells.
/// Scattered samples act as a coarser grid; a hole among dense ones does not. The density in the
/// blocks that hold the known samples tells the two apart.
float scatter_of(const cv::Mat& confidence);

}  // namespace rgif::plus
