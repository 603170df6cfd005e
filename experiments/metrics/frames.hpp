#pragma once

#include <opencv2/core.hpp>

namespace rgif::experiments {

/// A case of several frames keeps them in one image, each below the one before, and so does its
/// result. They are stored, keyed and scored again like any other.
struct Frames {
  enum class Kind {
    kSingle,
    /// Two frames: a `raised_copy` and the input itself. The truth is a mask of a flat rectangle.
    kFlat,
    /// Consecutive frames. The truth has the four `MotionChannel`s.
    kRecording,
  };

  Kind kind = Kind::kSingle;
  int count = 1;

  [[nodiscard]] cv::Mat at(const cv::Mat& stack, int index) const {
    const int rows = stack.rows / count;
    return stack.rowRange(index * rows, (index + 1) * rows);
  }
};

/// For each pixel: its true depth, where its point was in the frame before, and by how much that
/// point's depth has grown since. Each is NaN where it is not known.
enum MotionChannel { kTrueDepth, kEarlierX, kEarlierY, kDepthGrowth };

}  // namespace rgif::experiments
