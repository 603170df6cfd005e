#pragma once

#include <optional>
#include <vector>

#include "rgif/problem.hpp"
#include "rgif/units.hpp"

/// Takes images as users have them to the finite 0..255 floats that every method works on.
namespace rgif {

/// How to read a target's values.
struct InputOptions {
  /// The values that map to 0 and 255. Default: 8-bit data as it is, 16-bit photographs divided by
  /// 257, and everything else by its `robust_range`.
  std::optional<Range> range;
  /// Values that mark a hole, besides NaN and infinity. Default: 0 in depth, none in pictures.
  std::optional<std::vector<double>> invalid;
  /// Optional, of the target's size; see `normalised_confidence`.
  cv::Mat confidence;
  /// Holes get back the value that marked them, instead of being filled.
  bool keep_holes = false;
};

struct Prepared {
  /// At the guide's size. The target is the input with its holes filled, enlarged bicubically.
  Problem problem;
  /// The input at its own size, holes filled, and its confidence (empty: all 1).
  cv::Mat samples;
  cv::Mat sample_confidence;
  Range range;

  /// How many times larger the guide is than the input.
  [[nodiscard]] double factor() const;
  /// A result as floats in the input's units, with its alpha channel and any kept holes.
  [[nodiscard]] cv::Mat restore(const cv::Mat& result) const;

  cv::Mat original;    ///< The input, without alpha.
  cv::Mat alpha;       ///< Empty if it has none.
  cv::Mat kept_holes;  ///< Mask at the input's size, or empty.
};

/// A depth or disparity map, no larger than its guide and of the same aspect ratio. It may be
/// stored as equal colour channels; a colour-mapped picture is refused. Lone wild outliers become
/// holes.
Prepared prepare_depth(const cv::Mat& depth, const cv::Mat& guide, const InputOptions& input = {});

/// A picture with any number of channels; of four, the last is alpha. An empty guide means the
/// picture guides itself.
Prepared prepare_picture(const cv::Mat& picture, const cv::Mat& guide,
                         const InputOptions& input = {});

/// Rejects a depth map that is larger than its guide, or of another aspect ratio.
void require_enlargeable(cv::Size depth, cv::Size guide);

/// Whether it has one channel, or three equal ones with or without alpha.
bool is_grey(const cv::Mat& image);

/// The one channel of a depth map that may be stored as equal colour channels.
cv::Mat single_channel_depth(const cv::Mat& depth);

}  // namespace rgif
