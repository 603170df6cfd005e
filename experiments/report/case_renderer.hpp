#pragma once

#include <opencv2/core.hpp>
#include <string>

#include "analysis/results.hpp"
#include "analysis/row.hpp"
#include "catalogue/task.hpp"
#include "metrics/frames.hpp"
#include "rgif/units.hpp"
#include "store/store.hpp"

namespace rgif::experiments {

/// Turns the stored images of one case into 8-bit colour pictures of one size, on shared scales.
/// Of several frames it shows the last, and no truth.
class CaseRenderer {
 public:
  CaseRenderer(const Results& results, const Row& any_row, double error_max, bool shaded = false);

  /// `show` is a `PanelColumn::show`. Empty if there is no such image.
  [[nodiscard]] cv::Mat render(const Row& row, const std::string& show) const;

 private:
  [[nodiscard]] cv::Mat last_frame(const std::string& digest) const;
  [[nodiscard]] cv::Mat depth_picture(const cv::Mat& depth) const;
  [[nodiscard]] cv::Mat error_picture(const cv::Mat& result) const;

  const Store& store_;
  Task task_;
  double error_max_;
  bool shaded_;
  Frames frames_;
  cv::Mat input_;
  cv::Mat guide_;
  cv::Mat truth_;
  cv::Size size_;
  Range range_;
};

/// The colours of an error map or of a bandwidth map, for values from 0 to `top`.
cv::Mat heat_picture(const cv::Mat& values, double top);

/// The top of a bandwidth map's colour scale.
inline constexpr double kBandwidthTop = 8;

}  // namespace rgif::experiments
