#pragma once

#include <Eigen/Core>
#include <opencv2/core.hpp>
#include <utility>
#include <vector>

namespace rgif::baselines {

/// The cells over space, luma and chroma that hold a pixel: Barron and Poole's simplified grid.
class BilateralGrid {
 public:
  struct CellSize {
    double space;
    double luma;
    double chroma;
  };

  /// `colours` are Y, Cr and Cb. No cell size is below 1.
  BilateralGrid(const cv::Mat_<cv::Vec3b>& colours, const CellSize& size);
  /// The number of cells that it would have, without the memory for them.
  static double count_cells(const cv::Mat_<cv::Vec3b>& colours, const CellSize& size);

  /// Each cell's sum over its pixels.
  [[nodiscard]] Eigen::VectorXd splat(const cv::Mat_<float>& image) const;
  /// The kernel 1 2 1 along each of the five axes, summed.
  [[nodiscard]] Eigen::VectorXd blur(const Eigen::VectorXd& values) const;
  /// Each pixel's value is that of its cell.
  [[nodiscard]] cv::Mat slice(const Eigen::VectorXd& values) const;

  /// The weight of a cell's own value in `blur`.
  static constexpr double kCentreWeight = 2 * 5;

 private:
  int cells_ = 0;
  cv::Mat_<int> cell_of_;
  std::vector<std::pair<int, int>> neighbours_;  ///< Each pair once.
};

}  // namespace rgif::baselines
