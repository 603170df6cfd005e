#pragma once

#include <opencv2/core.hpp>
#include <optional>
#include <string>

#include "analysis/results.hpp"
#include "analysis/row.hpp"
#include "catalogue/task.hpp"
#include "config/view.hpp"
#include "metrics/frames.hpp"
#include "report/sheet.hpp"
#include "rgif/units.hpp"
#include "store/store.hpp"

namespace rgif::experiments {

/// Turns the stored images of one case into 8-bit colour pictures of one size, on shared scales.
/// Of several frames it shows the last, and no truth.
class CaseRenderer {
 public:
  /// For a cropped view, the colours of depth span the detail alone.
  CaseRenderer(const Results& results, const Row& any_row, View view);

  /// `show` is as in a `View`. Empty if there is no such image.
  [[nodiscard]] cv::Mat render(const Row& row, const std::string& show) const;
  /// None for a picture that is not in false colour.
  [[nodiscard]] std::optional<ColourBar> colour_bar(const std::string& show) const;
  /// The view's zoom in pixels, or the whole picture.
  [[nodiscard]] cv::Rect detail() const;
  [[nodiscard]] cv::Size input_size() const { return input_.size(); }

 private:
  [[nodiscard]] cv::Mat last_frame(const std::string& digest) const;
  [[nodiscard]] cv::Mat depth_picture(const cv::Mat& depth) const;
  [[nodiscard]] cv::Mat error_picture(const cv::Mat& result) const;

  const Store& store_;
  Task task_;
  View view_;
  std::string scene_;
  Frames frames_;
  cv::Mat input_;
  cv::Mat guide_;
  cv::Mat truth_;
  cv::Size size_;
  Range range_;
};

/// The colours of an error map or of a bandwidth map, for values from 0 to `top`.
cv::Mat heat_picture(const cv::Mat& values, double top);

}  // namespace rgif::experiments
