#pragma once

#include <opencv2/core.hpp>

namespace rgif {

/// How a JPEG rounded a picture.
struct Quantisation {
  /// The step of each coefficient, with the vertical frequency as the row. 1 is no loss to speak
  /// of.
  using Steps = cv::Matx<float, 8, 8>;

  Steps luma = Steps::ones();
  Steps chroma = Steps::ones();
  cv::Size chroma_cell{1, 1};  ///< The pixels that share one sample of chroma: 1 or 2 each way.
  cv::Point origin;            ///< The first pixel of a block. A cut or a turn moves it from 0.
};

}  // namespace rgif
