#pragma once

#include <opencv2/core.hpp>
#include <optional>
#include <string>

namespace rgif::experiments {

/// How one of a job's images is shown.
struct View {
  std::string show = "output";  ///< One of `kCasePictures` or `kResultPictures`.
  /// The centre and the width of a detail, as fractions of the image.
  std::optional<cv::Vec3d> zoom;
  bool crop = false;    ///< The detail alone, and not under the whole picture.
  bool shaded = false;  ///< Depth as a lit surface, not in false colour.
  double error_max = 10;
  std::string split;   ///< Another image, for the upper left half.
  bool inset = false;  ///< The input in a corner, at its true size against the picture.
};

}  // namespace rgif::experiments
